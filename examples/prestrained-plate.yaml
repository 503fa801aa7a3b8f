format: 1
title: Plate with a hole, with and without prestrain

document:
  number: CALC-051
  revision: A
  project: Worked example
  scope: >-
    The same service load after two overloads in either order. The last overload leaves a residual stress of the
    opposite sign at the hole, so one that ends in tension lengthens the life and one that ends in compression shortens
    it. The case is exercise 5 of Moen and Gjestvang (NMBU, 2016).

parameters:
  S: {value: 200 MPa, description: Nominal stress amplitude in service}
  S_over: {value: 500 MPa, description: Nominal stress of the overloads}
  K_f: {value: 2.7, description: Fatigue notch factor of the hole}

checks:
  as_made:
    check: strain-life
    title: No prestrain
    inputs:
      material: RQC-100 (Stephens)
      K_f: = K_f
      mean_stress: morrow
      block: [= S, = -S]
  ends_in_compression:
    check: strain-life
    title: Stretched, then compressed
    inputs:
      material: RQC-100 (Stephens)
      K_f: = K_f
      mean_stress: morrow
      preload: [= S_over, = -S_over]
      block: [= S, = -S]
  ends_in_tension:
    check: strain-life
    title: Compressed, then stretched
    inputs:
      material: RQC-100 (Stephens)
      K_f: = K_f
      mean_stress: morrow
      preload: [= -S_over, = S_over]
      block: [= -S, = S]
      compare: false
