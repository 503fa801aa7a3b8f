# Cross-checked values are also in table 9.1 of the same book, from another transcription.
format: 1
materials:
  SAE 1015 normalised (Dowling):
    description: Steel, with strain-life constants
    source: &source >-
      Dowling, Mechanical Behavior of Materials, table 14.1, from public transcriptions
    status: single-source
    family: steel
    E: 207 GPa
    R_m: {value: 415 MPa, status: cross-checked}
    R_p02: {value: 228 MPa, status: cross-checked}
    K_cyclic: 1349 MPa
    n_cyclic: 0.282
    sigma_f: {value: 1020 MPa, status: cross-checked}
    b: {value: -0.138, status: cross-checked}
    eps_f: 0.439
    c: -0.51
  Man-Ten hot rolled (Dowling):
    description: Steel, with strain-life constants
    source: *source
    status: single-source
    family: steel
    E: 203 GPa
    R_m: {value: 557 MPa, status: cross-checked}
    R_p02: {value: 322 MPa, status: cross-checked}
    K_cyclic: 1096 MPa
    n_cyclic: 0.187
    sigma_f: {value: 1089 MPa, status: cross-checked}
    b: {value: -0.115, status: cross-checked}
    eps_f: 0.912
    c: -0.606
  RQC-100 (Dowling):
    description: Steel, with strain-life constants
    source: *source
    status: single-source
    family: steel
    E: 200 GPa
    R_m: {value: 758 MPa, status: cross-checked}
    R_p02: {value: 683 MPa, status: cross-checked}
    K_cyclic: 903 MPa
    n_cyclic: 0.0905
    sigma_f: {value: 938 MPa, status: cross-checked}
    b: {value: -0.0648, status: cross-checked}
    eps_f: 1.38
    c: -0.704
  SAE 1045 hot rolled normalised (Dowling):
    description: Steel, with strain-life constants
    source: *source
    status: single-source
    family: steel
    E: 202 GPa
    R_m: 621 MPa
    R_p02: 382 MPa
    K_cyclic: 1258 MPa
    n_cyclic: 0.208
    sigma_f: 948 MPa
    b: -0.092
    eps_f: 0.26
    c: -0.445
  SAE 4142 as quenched 670 HB (Dowling):
    description: Steel, with strain-life constants
    source: *source
    status: single-source
    family: steel
    E: 200 GPa
    R_m: 2450 MPa
    R_p02: 1619 MPa
    K_cyclic: 2810 MPa
    n_cyclic: 0.04
    sigma_f: 2550 MPa
    b: -0.0778
    eps_f: 0.0032
    c: -0.436
  SAE 4142 QT 560 HB (Dowling):
    description: Steel, with strain-life constants
    source: *source
    status: single-source
    family: steel
    E: 207 GPa
    R_m: 2240 MPa
    R_p02: 1688 MPa
    K_cyclic: 4140 MPa
    n_cyclic: 0.126
    sigma_f: 3410 MPa
    b: -0.121
    eps_f: 0.0732
    c: -0.805
  SAE 4142 QT 450 HB (Dowling):
    description: Steel, with strain-life constants
    source: *source
    status: single-source
    family: steel
    E: 207 GPa
    R_m: {value: 1757 MPa, status: cross-checked}
    R_p02: {value: 1584 MPa, status: cross-checked}
    K_cyclic: 2080 MPa
    n_cyclic: 0.093
    sigma_f: {value: 1937 MPa, status: cross-checked}
    b: {value: -0.0762, status: cross-checked}
    eps_f: 0.706
    c: -0.869
  SAE 4142 QT 380 HB (Dowling):
    description: Steel, with strain-life constants
    source: *source
    status: single-source
    family: steel
    E: 207 GPa
    R_m: 1413 MPa
    R_p02: 1378 MPa
    K_cyclic: 2210 MPa
    n_cyclic: 0.133
    sigma_f: 2140 MPa
    b: -0.0944
    eps_f: 0.637
    c: -0.761
  AISI 4340 aircraft quality (Dowling):
    description: Steel, with strain-life constants
    source: *source
    status: single-source
    family: steel
    E: 207 GPa
    R_m: {value: 1172 MPa, status: cross-checked}
    R_p02: {value: 1103 MPa, status: cross-checked}
    K_cyclic: 1655 MPa
    n_cyclic: 0.131
    sigma_f: {value: 1758 MPa, status: cross-checked}
    b: {value: -0.0977, status: cross-checked}
    eps_f: 2.12
    c: -0.774
  Al 2024-T351 (Dowling):
    description: Aluminium alloy, with strain-life constants
    source: &source2 >-
      Recalled from Dowling, Mechanical Behavior of Materials; no source seen
    status: unconfirmed
    family: aluminium
    E: 73.1 GPa
    R_m: 469 MPa
    R_p02: 379 MPa
    K_cyclic: 662 MPa
    n_cyclic: 0.07
    sigma_f: 927 MPa
    b: -0.113
    eps_f: 0.409
    c: -0.713
  Al 7075-T6 (Dowling):
    description: Aluminium alloy, with strain-life constants
    source: *source2
    status: unconfirmed
    family: aluminium
    E: 71 GPa
    R_m: 578 MPa
    R_p02: 469 MPa
    K_cyclic: 977 MPa
    n_cyclic: 0.106
    sigma_f: 1466 MPa
    b: -0.143
    eps_f: 0.262
    c: -0.619
