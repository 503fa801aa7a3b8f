format: 1
cases:
  - title: Rotating roller with chart readings
    source: A. Brandberg, solution to exercise 2.12.41, 2019
    kind: published
    plan:
      materials:
        steel: {base: SS 1550-01, R_m: 540 MPa}
      checks:
        middle:
          check: haigh
          inputs:
            material: steel
            load: bending
            amplitude: = 32 * 20[kN*m] / (pi * 140[mm]^3)
            mean: 0 MPa
            K_d: = 1 / 0.88
            K_r: = 1 / 0.95
            n_required: 2
    expected:
      - {value: middle.amplitude, is: 74.2 MPa, within: 0.1 %}
      - {value: middle.reduction, is: 0.836, within: 0.01 %}
      - {value: middle.n, is: 2.7, within: 0.2 %}
