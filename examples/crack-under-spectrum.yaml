format: 1
title: Inspection interval of a crane girder's flange

document:
  number: CALC-032
  revision: A
  project: Worked example
  scope: >-
    A surface crack just too small for the inspection to find is assumed in the tension flange. It must not grow through
    half the flange, nor become critical, in twice the time between inspections. All loads, sizes and the toughness
    are illustrative.

materials:
  steel:
    base: S355
    thickness: 30 mm
    K_Ic: {value: 100 MPa√m, source: Illustrative}

checks:
  flange:
    check: crack-growth
    title: Surface crack in the tension flange
    inputs:
      material: steel
      crack: {geometry: surface, thickness: 30 mm, width: 400 mm}
      a_0: 2 mm
      c_0: 10 mm
      a_f: 15 mm
      design_life: {value: 4 year, description: Time between inspections}
      life_factor: 2
      loading:
        duration: 1 year
        share: 100 %
        spectrum:
          - {max: 170 MPa, min: 25 MPa, cycles: 500}
          - {max: 130 MPa, min: 25 MPa, cycles: 8000}
          - {max: 95 MPa, min: 25 MPa, cycles: 40000}
          - {max: 130 MPa, min: 100 MPa, cycles: 300000}
          - {max: 45 MPa, min: 25 MPa, cycles: 1e6}
      bs7910: {environment: air}
