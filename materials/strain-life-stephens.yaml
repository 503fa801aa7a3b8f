# Sets for one alloy differ widely between sources. Each keeps its source in its name; never mix them.
format: 1
materials:
  SAE 1038 normalised (Stephens):
    description: Normalised carbon steel, with monotonic, cyclic and strain-life constants
    source: &source >-
      Stephens et al., Metal Fatigue in Engineering, 2000, as quoted in Moen and Gjestvang, NMBU, 2016, table A.1
    status: single-source
    family: steel
    E: 201 GPa
    R_m: 582 MPa
    R_p02: 332 MPa
    R_p02_cyclic: 342 MPa
    true_fracture_strength: 898 MPa
    reduction_of_area: 54 %
    hardness: 163 HB
    K: 1106 MPa
    n: 0.259
    K_cyclic: 1340 MPa
    n_cyclic: 0.220
    sigma_f: 1043 MPa
    b: -0.107
    eps_f: 0.309
    c: -0.481
  SAE 1090 normalised (Stephens):
    description: Normalised carbon steel, with monotonic, cyclic and strain-life constants
    source: *source
    status: single-source
    family: steel
    E: 203 GPa
    R_m: 1090 MPa
    R_p02: 735 MPa
    R_p02_cyclic: 545 MPa
    reduction_of_area: 14 %
    hardness: 259 HB
    K: 1765 MPa
    n: 0.158
    K_cyclic: 1611 MPa
    n_cyclic: 0.174
    sigma_f: 1310 MPa
    b: -0.091
    eps_f: 0.250
    c: -0.496
  SAE 1090 QT (Stephens):
    description: Quenched and tempered carbon steel, with monotonic, cyclic and strain-life constants
    source: *source
    status: single-source
    family: steel
    E: 217 GPa
    R_m: 1147 MPa
    R_p02: 650 MPa
    R_p02_cyclic: 627 MPa
    reduction_of_area: 22 %
    hardness: 309 HB
    K: 1895 MPa
    n: 0.165
    K_cyclic: 1873 MPa
    n_cyclic: 0.176
    sigma_f: 1878 MPa
    b: -0.120
    eps_f: 0.700
    c: -0.600
  RQC-100 (Stephens):
    description: Hot-rolled steel plate, with monotonic, cyclic and strain-life constants
    source: *source
    status: single-source
    family: steel
    E: 207 GPa
    R_m: 931 MPa
    R_p02: 883 MPa
    R_p02_cyclic: 600 MPa
    true_fracture_strength: 1330 MPa
    reduction_of_area: 64 %
    hardness: 290 HB
    K: 1172 MPa
    n: 0.06
    K_cyclic: 1434 MPa
    n_cyclic: 0.14
    sigma_f: 1240 MPa
    b: -0.07
    eps_f: 0.66
    c: -0.69
  Al 2024-T3 (Stephens):
    description: Aluminium alloy, with monotonic, cyclic and strain-life constants
    source: *source
    status: single-source
    family: aluminium
    E: 70 GPa
    R_m: 469 MPa
    R_p02: 379 MPa
    R_p02_cyclic: 427 MPa
    true_fracture_strength: 558 MPa
    reduction_of_area: 24 %
    K: 455 MPa
    n: 0.032
    K_cyclic: 655 MPa
    n_cyclic: 0.065
    sigma_f: 1100 MPa
    b: -0.124
    eps_f: 0.22
    c: -0.59
