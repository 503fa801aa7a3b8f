format: 1
title: Case-hardened injection cam, contact fatigue

document:
  number: CALC-040
  revision: A
  project: Worked example
  scope: >-
    The cam of a master's thesis at NTNU (2013), under its roller at the highest load. It fails by a small margin,
    half a millimetre below the surface. As in the thesis, surface pitting and micropitting are left open for want of data.

materials:
  steel: {source: "NTNU thesis, 2013", family: steel, E: 210 GPa, nu: 0.3}

checks:
  hertz:
    check: hertz-line
    title: Cam against roller
    inputs: {force: 164630 N, length: 52 mm, R_1: 224 mm, R_2: 47.5 mm, material: steel}
  cam:
    check: contact-fatigue
    title: Cam, away from the roller's ends
    inputs:
      material: steel
      p_0: = hertz.p_0
      half_width: = hertz.half_width
      hardness:
        source: The thesis's fit to measurements from 1 to 4 mm
        value:
          - {depth: 1 mm, hardness: 659.4 HV}
          - {depth: 1.5 mm, hardness: 616.6 HV}
          - {depth: 2 mm, hardness: 576.4 HV}
          - {depth: 2.5 mm, hardness: 538.8 HV}
          - {depth: 3 mm, hardness: 503.9 HV}
          - {depth: 3.5 mm, hardness: 471.5 HV}
          - {depth: 4 mm, hardness: 441.8 HV}
      case_depth: 4 mm
      defect_size: {value: 35 µm, source: "Not measured; the least for which the formula holds, as in the thesis"}
      n_required: 1
