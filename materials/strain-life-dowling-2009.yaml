# The constants were fitted with Walker's mean-stress correction, and differ from a fit to zero-mean tests.
format: 1
materials:
  SAE 1015 (Dowling 2009):
    description: Steel, with strain-life constants fitted together with Walker's exponent
    source: &source >-
      Dowling, Mean stress effects in strain-life fatigue, 2009, as quoted in Moen and Gjestvang, NMBU, 2016, table A.2
    status: single-source
    family: steel
    R_p02: 228 MPa
    R_m: 415 MPa
    true_fracture_strength: 726 MPa
    E: 207 GPa
    reduction_of_area: 67.9 %
    K_cyclic: 1349 MPa
    n_cyclic: 0.282
    sigma_f: 990 MPa
    b: -0.1336
    walker_gamma: 0.7352
    eps_f: 0.4391
    c: -0.5127
  GSMnNi63 (Dowling 2009):
    description: Steel, with strain-life constants fitted together with Walker's exponent
    source: *source
    status: single-source
    family: steel
    R_p02: 312 MPa
    R_m: 501 MPa
    true_fracture_strength: 846 MPa
    E: 203 GPa
    reduction_of_area: 26 %
    K_cyclic: 926 MPa
    n_cyclic: 0.151
    sigma_f: 739 MPa
    b: -0.0925
    walker_gamma: 0.8113
    eps_f: 0.1268
    c:
      value: -0.5407
      source: Moen and Gjestvang, NMBU, 2016, table A.2, which misprints it as -5407
  AISI 4340 (Dowling 2009):
    description: Steel, with strain-life constants fitted together with Walker's exponent
    source: *source
    status: single-source
    family: steel
    R_p02: 1103 MPa
    R_m: 1172 MPa
    true_fracture_strength: 1634 MPa
    E: 207 GPa
    reduction_of_area: 56 %
    K_cyclic: 1655 MPa
    n_cyclic: 0.1310
    sigma_f: 1963 MPa
    b: -0.1077
    walker_gamma:
      value: 0.65
      status: unconfirmed
      source: Recalled from Dowling, 2009. Moen and Gjestvang's table A.2 prints 0.4286, which repeats another row
    eps_f: 1.8656
    c: -0.7597
  SAE 1045 705 HB (Dowling 2009):
    description: Steel, with strain-life constants fitted together with Walker's exponent
    source: *source
    status: single-source
    family: steel
    R_p02: 1827 MPa
    R_m: 2082 MPa
    true_fracture_strength: 2131 MPa
    E: 199.955 GPa
    reduction_of_area: 2 %
    K_cyclic: 4238 MPa
    n_cyclic: 0.1017
    sigma_f: 2370 MPa
    b: -0.0728
    walker_gamma: 0.4839
    eps_f: 0.00153
    c: -0.4210
  SAE 1045 55 HRC (Dowling 2009):
    description: Steel, with strain-life constants fitted together with Walker's exponent
    source: *source
    status: single-source
    family: steel
    R_p02: 1731 MPa
    R_m: 2165 MPa
    true_fracture_strength: 2690 MPa
    E: 205 GPa
    reduction_of_area: 38 %
    K_cyclic: 3082 MPa
    n_cyclic: 0.075
    sigma_f: 3762 MPa
    b: -0.1147
    walker_gamma: 0.4286
    eps_f: 0.0759
    c: -0.5951
  SAE 1045 595 HB (Dowling 2009):
    description: Steel, with strain-life constants fitted together with Walker's exponent
    source: *source
    status: single-source
    family: steel
    R_p02: 1841 MPa
    R_m: 2248 MPa
    true_fracture_strength: 2717 MPa
    E: 206.7 GPa
    reduction_of_area: 40.5 %
    K_cyclic: 3246 MPa
    n_cyclic: 0.0918
    sigma_f: 3034 MPa
    b: -0.0985
    walker_gamma: 0.5245
    eps_f: 0.2035
    c: -0.8525
  Al 2024-T3 (Dowling 2009):
    description: Aluminium alloy, with strain-life constants fitted together with Walker's exponent
    source: *source
    status: single-source
    family: aluminium
    R_p02: 378 MPa
    R_m: 486 MPa
    true_fracture_strength: 578 MPa
    E: 74.5 GPa
    reduction_of_area: 17.3 %
    K_cyclic: 590.1 MPa
    n_cyclic: 0.0404
    sigma_f: 1611 MPa
    b: -0.1529
    walker_gamma: 0.5655
    eps_f: 1.4650
    c: -0.8904
  Al 2024-T4 (Dowling 2009):
    description: Aluminium alloy, with strain-life constants fitted together with Walker's exponent
    source: *source
    status: single-source
    family: aluminium
    R_p02: 303 MPa
    R_m: 476 MPa
    true_fracture_strength: 631 MPa
    E: 73.1 GPa
    reduction_of_area: 35 %
    K_cyclic: 868 MPa
    n_cyclic: 0.1160
    sigma_f: 2499 MPa
    b: -0.1969
    walker_gamma: 0.5031
    eps_f: 0.3882
    c: -0.6823
  AlMg4.5Mn (Dowling 2009):
    description: Aluminium alloy, with strain-life constants fitted together with Walker's exponent
    source: *source
    status: single-source
    family: aluminium
    R_p02: 298 MPa
    R_m: 363 MPa
    true_fracture_strength: 476 MPa
    E: 71.5 GPa
    reduction_of_area: 13 %
    K_cyclic: 567.7 MPa
    n_cyclic: 0.0827
    sigma_f: 1045 MPa
    b: -0.1394
    walker_gamma: 0.6681
    eps_f: 0.4722
    c: -0.7623
  Ti-6Al-4V (Dowling 2009):
    description: Titanium alloy, with strain-life constants fitted together with Walker's exponent
    source: *source
    status: single-source
    family: titanium
    R_p02: 1006 MPa
    R_m: 1034 MPa
    true_fracture_strength: 1271 MPa
    E: 120.4 GPa
    reduction_of_area: 14.5 %
    K_cyclic: 1703 MPa
    n_cyclic: 0.127
    sigma_f: 2452 MPa
    b: -0.1379
    walker_gamma: 0.5431
    eps_f: 2.863
    c: -0.8655
