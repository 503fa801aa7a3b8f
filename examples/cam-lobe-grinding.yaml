format: 1
title: Cam lobe, life after mild and abusive grinding

document:
  number: CALC-041
  revision: A
  project: Worked example
  scope: >-
    The base circle of a cam lobe under a roller follower, with the steel and load of B. Girardin's thesis (1994).
    The two residual stress profiles are illustrative: they are made up to show the effect, and are not measurements.
    After abusive grinding the lobe yields under the repeated load, and its tensile residual stress cuts the life short.

parameters:
  p_0: {value: 220 ksi, description: Peak pressure}
  a: {value: 0.1536 mm, description: Half-width of the contact}
  N_test: {value: 1.4e8, description: Length of the rig test, source: "Girardin, section 5.3.3"}

checks:
  mild:
    check: contact-life
    title: Mild grinding
    inputs:
      material: AISI 52100
      p_0: = p_0
      half_width: = a
      N_required: = N_test
      residual_stress:
        source: Illustrative
        value:
          - {depth: 0 µm, rolling: -350 MPa, axial: -500 MPa}
          - {depth: 25 µm, rolling: -120 MPa, axial: -180 MPa}
          - {depth: 60 µm, rolling: -30 MPa, axial: -40 MPa}
          - {depth: 100 µm, rolling: 0 MPa, axial: 0 MPa}
  abusive:
    check: contact-life
    title: Abusive grinding
    inputs:
      material: AISI 52100
      p_0: = p_0
      half_width: = a
      N_required: = N_test
      residual_stress:
        source: Illustrative
        value:
          - {depth: 0 µm, rolling: 50 MPa, axial: -100 MPa}
          - {depth: 25 µm, rolling: 800 MPa, axial: 500 MPa}
          - {depth: 75 µm, rolling: 600 MPa, axial: 300 MPa}
          - {depth: 125 µm, rolling: 400 MPa, axial: 200 MPa}
          - {depth: 250 µm, rolling: 0 MPa, axial: 0 MPa}
