format: 1
materials:
  AISI 52100:
    description: Bearing steel, hardened and tempered to 519 HB, as used for cam lobes
    source: "B. Girardin, Contact stress analysis and fatigue life prediction for a cam-roller follower system, thesis, Virginia Tech, 1994, appendix A"
    status: single-source
    family: steel
    E: 206700 MPa
    nu: 0.29
    R_p02: 1922 MPa
    R_p02_cyclic: 1336 MPa
    sigma_f: 2725 MPa
    b: -0.097
    eps_f: 0.24
    c: -0.638
    hardness: {value: 519 HB, source: "B. Girardin, thesis, Virginia Tech, 1994, section 4.4"}
