format: 1
title: Monopile welds, fatigue to DNV-RP-C203

document:
  number: CALC-011
  revision: A
  project: Worked example
  scope: A submerged girth weld and a bracket above the splash zone, over 25 years. Sizes and stresses are illustrative.

parameters:
  nu: {value: 0.16 Hz, description: Mean frequency of the stress}

checks:
  girth_weld:
    check: dnv-rp-c203
    title: Girth weld at a step in the wall
    inputs:
      edition: 2019
      curve: D
      environment: cathodic-protection
      thickness: 68 mm
      weld_width: 50 mm
      misalignment: {joint: girth, offset: 3 mm, T: 73 mm, diameter: 7200 mm, L: {value: 20 mm, description: Length of the taper}}
      DFF: {value: 3, source: Design basis; no access for inspection}
      design_life: 25 year
      loading:
        weibull: {max_range: 180 MPa, shape: 0.8, frequency: = nu}
  bracket:
    check: dnv-rp-c203
    title: Toe of a platform bracket
    inputs:
      edition: 2019
      curve: D
      environment: air
      thickness: 20 mm
      hot_spot: {nominal: 100 MPa, at_05t: 141 MPa, at_15t: 122 MPa}
      DFF: {value: 2, source: Design basis; open to inspection}
      design_life: 25 year
      loading:
        duration: 1 year
        spectrum:
          - {range: 95 MPa, cycles: 120}
          - {range: 60 MPa, cycles: 4500}
          - {range: 35 MPa, cycles: 60000}
          - {range: 15 MPa, cycles: 1.5e6}
