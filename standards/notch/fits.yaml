# K_t = C_1 + C_2 x + C_3 x² + C_4 x³ with x = 2h/D, and C_i = a_i + b_i √(h/r) + c_i h/r.
# Where two families exist, this is the one closer to the finite-element results.
# shortfall is the most by which the fit falls below those results, rounded up.
format: 1
title: Polynomial fits of stress concentration factors
source: Fits of Peterson's charts, from public transcriptions
status: cross-checked
key: [geometry, load, least]
columns:
  geometry: ""
  load: ""
  least: {unit: "", description: Least h/r}
  most: {unit: "", description: Largest h/r}
  a_1: {unit: ""}
  b_1: {unit: ""}
  c_1: {unit: ""}
  a_2: {unit: ""}
  b_2: {unit: ""}
  c_2: {unit: ""}
  a_3: {unit: ""}
  b_3: {unit: ""}
  c_3: {unit: ""}
  a_4: {unit: ""}
  b_4: {unit: ""}
  c_4: {unit: ""}
  shortfall: {unit: ""}
  source: ""
  status: ""
rows:
  - [flat-notches, axial, 0.1, 2, 0.85, 2.628, -0.413, -1.119, -4.826, 2.575, 3.563, -0.514, -2.402, -2.294, 2.713, 0.24, 0.12, after Roark, cross-checked]
  - [flat-notches, axial, 2, 50, 0.833, 2.069, -0.009, 2.732, -4.157, 0.176, -8.859, 5.327, -0.32, 6.294, -3.239, 0.154, 0.12, after Roark, single-source]
  - [flat-notches, bending, 0.1, 2, 1.024, 2.092, -0.051, -0.63, -7.194, 1.288, 2.117, 8.574, -2.16, -1.42, -3.494, 0.932, 0.09, after Pilkey, single-source]
  - [flat-notches, bending, 2, 50, 1.113, 1.957, 0, -2.579, -4.017, -0.013, 4.1, 3.922, 0.083, -1.528, -1.893, -0.066, 0.09, after Pilkey, single-source]
  - [flat-shoulder, axial, 0.1, 2, 1.007, 1.0, -0.031, -0.114, -0.585, 0.314, 0.241, -0.992, -0.271, -0.134, 0.577, -0.012, 0.19, after Roark, single-source]
  - [flat-shoulder, axial, 2, 20, 1.042, 0.982, -0.036, -0.074, -0.156, -0.01, -3.418, 1.22, -0.005, 3.45, -2.046, 0.051, 0.19, after Roark, single-source]
  - [flat-shoulder, bending, 0.1, 2, 1.007, 1.0, -0.031, -0.27, -2.404, 0.749, 0.677, 1.133, -0.904, -0.414, 0.271, 0.186, 0.19, after Roark, single-source]
  - [flat-shoulder, bending, 2, 20, 1.042, 0.982, -0.036, -3.599, 1.619, -0.431, 6.084, -5.607, 1.158, -2.527, 3.006, -0.691, 0.19, after Roark, single-source]
  - [shaft-groove, axial, 0.25, 2, 0.455, 3.354, -0.769, 3.129, -15.955, 7.404, -6.909, 29.286, -16.104, 4.325, -16.685, 9.469, 0.14, after Roark, cross-checked]
  - [shaft-groove, axial, 2, 50, 0.935, 1.922, 0.004, 0.537, -3.708, 0.04, -2.538, 3.438, -0.012, 2.066, -1.652, -0.031, 0.14, after Roark, single-source]
  - [shaft-groove, bending, 0.25, 2, 0.594, 2.958, -0.52, 0.422, -10.545, 2.692, 0.501, 14.375, -4.486, -0.613, -6.573, 2.177, 0.11, after Pilkey, cross-checked]
  - [shaft-groove, bending, 2, 50, 0.965, 1.926, 0, -2.773, -4.414, -0.017, 4.785, 4.681, 0.096, -1.995, -2.241, -0.074, 0.11, after Pilkey, cross-checked]
  - [shaft-groove, torsion, 0.25, 2, 0.966, 1.056, -0.022, -0.192, -4.037, 0.674, 0.808, 5.321, -1.231, -0.567, -2.364, 0.566, 0.11, after Pilkey, cross-checked]
  - [shaft-groove, torsion, 2, 50, 1.089, 0.924, 0.018, -1.504, -2.141, -0.047, 2.486, 2.289, 0.091, -1.056, -1.104, -0.059, 0.11, after Pilkey, cross-checked]
