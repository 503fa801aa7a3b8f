# The edition of 2008 (IIW-1823-07) is taken to have the same curves: the transcriptions do not tell the two apart.
# Where no slope below the knee was seen for variable amplitude, m_2_variable is 2 m_1 - 1.
format: 1
title: FAT classes of the IIW recommendations, for steel
source: IIW recommendations
status: cross-checked
key: [stress, FAT]
columns:
  stress: Kind of stress
  FAT: Class
  strength: {unit: MPa, description: Characteristic fatigue strength at 2 million cycles}
  m_1: {unit: "", description: Slope above the knee}
  N_knee: {unit: "", description: Cycles at the knee}
  m_2_variable: {unit: "", description: "Slope below the knee, variable amplitude"}
  m_2_constant: {unit: "", description: "Slope below the knee, constant amplitude"}
  status: ""
  status_m_2_variable: ""
  status_m_2_constant: ""
rows:
  - [nominal, 160, 160, 5, 1e7, 9, 22, unconfirmed, ~, ~]
  - [nominal, 125, 125, 3, 1e7, 5, 22, ~, ~, unconfirmed]
  - [nominal, 112, 112, 3, 1e7, 5, 22, ~, ~, unconfirmed]
  - [nominal, 100, 100, 3, 1e7, 5, 22, ~, ~, unconfirmed]
  - [nominal, 90, 90, 3, 1e7, 5, 22, ~, ~, unconfirmed]
  - [nominal, 80, 80, 3, 1e7, 5, 22, ~, ~, unconfirmed]
  - [nominal, 71, 71, 3, 1e7, 5, 22, ~, ~, unconfirmed]
  - [nominal, 63, 63, 3, 1e7, 5, 22, ~, ~, unconfirmed]
  - [nominal, 56, 56, 3, 1e7, 5, 22, ~, ~, unconfirmed]
  - [nominal, 50, 50, 3, 1e7, 5, 22, ~, ~, unconfirmed]
  - [nominal, 45, 45, 3, 1e7, 5, 22, ~, ~, unconfirmed]
  - [nominal, 40, 40, 3, 1e7, 5, 22, ~, ~, unconfirmed]
  - [nominal, 36, 36, 3, 1e7, 5, 22, ~, ~, unconfirmed]
  - [hot-spot, 100, 100, 3, 1e7, 5, 22, ~, ~, unconfirmed]
  - [hot-spot, 90, 90, 3, 1e7, 5, 22, ~, ~, unconfirmed]
  - [effective-notch, 225, 225, 3, 1e7, 5, 22, ~, ~, unconfirmed]
  - [shear, 100, 100, 5, 1e8, 9, 22, single-source, unconfirmed, unconfirmed]
  - [shear, 80, 80, 5, 1e8, 9, 22, ~, unconfirmed, unconfirmed]
