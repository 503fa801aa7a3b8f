format: 1
title: Crane runway girder, fatigue to EN 1993-1-9

document:
  number: CALC-010
  revision: A
  project: Worked example
  scope: >-
    Three welded details of a runway girder in S355, over 25 years. The section and the lifts are illustrative.
    The loads hold the dynamic factor. Local stresses under the wheel are not covered.

parameters:
  W: {value: 9.6e6 mm^3, description: Section modulus at the bottom flange}
  M: {value: 860 kN*m, description: Range of the mid-span moment under a full lift}
  V: {value: 420 kN, description: Range of the shear force under a full lift}
  S: {value: 4.1e6 mm^3, description: First moment of area of the flange}
  I_y: {value: 4.8e9 mm^4, description: Second moment of area}
  a: {value: 4 mm, description: Throat of each web-to-flange weld}
  Delta_sigma_Q: {value: = M / W, unit: MPa, description: Range in the flange under a full lift}
  Delta_tau_Q: {value: = V * S / (2 * a * I_y), unit: MPa, description: Range in the welds under a full lift}

checks:
  stiffener:
    check: en1993-1-9
    title: Stiffener welded to the bottom flange
    inputs:
      edition: 2005
      detail: {table: "8.4", number: 7, l: 28 mm}
      assessment: safe-life
      consequence: low
      f_y: 345 MPa
      design_life: 25 year
      loading: &lifts
        spectrum:
          - {range: = Delta_sigma_Q, cycles: 120000}
          - {range: = 0.7 * Delta_sigma_Q, cycles: 400000}
          - {range: = 0.45 * Delta_sigma_Q, cycles: 1200000}
          - {range: = 0.2 * Delta_sigma_Q, cycles: 3000000}
  splice:
    check: en1993-1-9
    title: Butt splice of the bottom flange, by the factor λ
    inputs:
      edition: 2005
      detail: {table: "8.3", number: 5, t: 30 mm, cap_height: 2 mm, weld_width: 28 mm}
      gamma_Mf: = stiffener.gamma_Mf
      f_y: 345 MPa
      stress_range: = Delta_sigma_Q
      lambda: {value: 0.63, source: Illustrative value for the crane's class}
  web_weld:
    check: en1993-1-9
    title: Web-to-flange weld, direct and shear stress
    inputs:
      edition: 2005
      detail: {table: "8.2", number: 5}
      shear_detail: {table: "8.5", number: 8}
      gamma_Mf: = stiffener.gamma_Mf
      f_y: 345 MPa
      design_life: 25 year
      loading: *lifts
      shear_loading:
        spectrum:
          - {range: = Delta_tau_Q, cycles: 120000}
          - {range: = 0.7 * Delta_tau_Q, cycles: 400000}
          - {range: = 0.45 * Delta_tau_Q, cycles: 1200000}
          - {range: = 0.2 * Delta_tau_Q, cycles: 3000000}
