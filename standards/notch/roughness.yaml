format: 1
title: Constants of the roughness factor
source: FKM guideline, as transcribed in pyLife 2.3.1
status: single-source
key: [family]
columns:
  family: ""
  a_R: {unit: "", description: Roughness constant}
  R_m_min: {unit: MPa, description: Least tensile strength of the material group}
  status: ""
rows:
  - [steel, 0.22, 400, cross-checked]
  - [cast-steel, 0.20, 400, ~]
  - [nodular-iron, 0.16, 400, ~]
  - [grey-iron, 0.06, 100, ~]
  - [aluminium, 0.22, 133, ~]
