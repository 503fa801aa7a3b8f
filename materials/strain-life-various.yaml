# Sets from single papers and course notes. Each keeps its source in its name; never mix them.
format: 1
materials:
  SAE 1005 (Lee 2005):
    description: Steel, with strain-life constants
    source: Lee et al., 2005, as transcribed in the program lcf-strain-life
    status: single-source
    family: steel
    E: 207 GPa
    K_cyclic: 1240 MPa
    n_cyclic: 0.27
    sigma_f: 886 MPa
    b: -0.14
    eps_f: 0.28
    c: -0.5
  Man-Ten (keyhole programme):
    description: Steel, with strain-life constants. The cyclic curve comes from another paper than the rest
    source: &source >-
      Keyhole specimen test programme, as transcribed in the program lcf-strain-life
    status: single-source
    family: steel
    E: 203 GPa
    R_m: 565 MPa
    R_p02: 325 MPa
    K_cyclic: 1200.6 MPa
    n_cyclic: 0.2
    sigma_f: 915 MPa
    b: -0.095
    eps_f: 0.26
    c: -0.47
  RQC-100 (keyhole programme):
    description: Steel, with strain-life constants. The cyclic curve comes from another paper than the rest, and the yield strength is also quoted as 770 MPa
    source: *source
    status: single-source
    family: steel
    E: 203 GPa
    R_m: 820 MPa
    R_p02: 565 MPa
    K_cyclic: 1131.6 MPa
    n_cyclic: 0.1
    sigma_f: 1160 MPa
    b: -0.075
    eps_f: 1.06
    c: -0.75
  SAE 4340 QT (MIT notes):
    description: Steel, with strain-life constants only. Add E to use it
    source: &source2 >-
      MIT course notes, as transcribed in the program lcf-strain-life
    status: single-source
    family: steel
    sigma_f: 1655 MPa
    b: -0.076
    eps_f: 0.73
    c: -0.62
  42CrMo4 QT (Anes 2014):
    description: Steel, with strain-life constants
    source: Anes 2014, as transcribed in the repository andreachiocca/multiaxial-fatigue
    status: single-source
    family: steel
    E: 206 GPa
    R_m: 1100 MPa
    R_p02: 980 MPa
    sigma_f: 1154 MPa
    b: -0.061
    eps_f: 0.18
    c: -0.53
  42CrMo4 QT (FABEST):
    description: Steel, with strain-life constants fitted to lives of 358 to 11 867 cycles only
    source: FABEST, as transcribed in the repository andreachiocca/multiaxial-fatigue
    status: single-source
    family: steel
    E: 206.362 GPa
    R_m: 1110.9 MPa
    R_p02: 1034.8 MPa
    sigma_f: 1312.6 MPa
    b: -0.0636
    eps_f: 3.0235
    c: -0.888
  Al 2024-T351 (MIT notes):
    description: Aluminium alloy, with strain-life constants only. Add E to use it
    source: *source2
    status: single-source
    family: aluminium
    sigma_f: 1100 MPa
    b: -0.124
    eps_f: 0.22
    c: -0.59
  Al 2024-T4 (MIT notes):
    description: Aluminium alloy, with strain-life constants only. Add E to use it
    source: *source2
    status: single-source
    family: aluminium
    sigma_f: 1015 MPa
    b: -0.11
    eps_f: 0.21
    c: -0.52
  Al 7075-T6 (MIT notes):
    description: Aluminium alloy, with strain-life constants only. Add E to use it
    source: *source2
    status: single-source
    family: aluminium
    sigma_f: 1315 MPa
    b: -0.126
    eps_f: 0.19
    c: -0.52
