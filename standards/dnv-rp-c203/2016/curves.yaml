# The edition of September 2019 has the same curves.
format: 1
title: S-N curves of DNV-RP-C203, April 2016
source: DNV-RP-C203:2016
status: cross-checked
key: [environment, curve]
columns:
  environment: ""
  curve: ""
  m_1: {unit: "", description: Slope above the knee}
  log_a_1: {unit: "", description: "Intercept of the first line, for MPa"}
  knee_cycles: {unit: "", description: "Knee, as tabulated"}
  m_2: {unit: "", description: Slope below the knee}
  log_a_2: {unit: "", description: "Intercept of the second line, for MPa"}
  k: {unit: "", description: Thickness exponent}
  t_ref: {unit: mm, description: Reference thickness}
  source: ""
  status: ""
  status_k: ""
rows:
  - [air, B1, 4, 15.117, 1e7, 5, 17.146, 0.00, 25, Table 2-1, ~, ~]
  - [air, B2, 4, 14.885, 1e7, 5, 16.856, 0.00, 25, Table 2-1, ~, ~]
  - [air, C, 3, 12.592, 1e7, 5, 16.320, 0.05, 25, Table 2-1, ~, ~]
  - [air, C1, 3, 12.449, 1e7, 5, 16.081, 0.10, 25, Table 2-1, ~, ~]
  - [air, C2, 3, 12.301, 1e7, 5, 15.835, 0.15, 25, Table 2-1, ~, ~]
  - [air, D, 3, 12.164, 1e7, 5, 15.606, 0.20, 25, Table 2-1, ~, ~]
  - [air, E, 3, 12.010, 1e7, 5, 15.350, 0.20, 25, Table 2-1, ~, ~]
  - [air, F, 3, 11.855, 1e7, 5, 15.091, 0.25, 25, Table 2-1, ~, ~]
  - [air, F1, 3, 11.699, 1e7, 5, 14.832, 0.25, 25, Table 2-1, ~, ~]
  - [air, F3, 3, 11.546, 1e7, 5, 14.576, 0.25, 25, Table 2-1, ~, ~]
  - [air, G, 3, 11.398, 1e7, 5, 14.330, 0.25, 25, Table 2-1, ~, ~]
  - [air, W1, 3, 11.261, 1e7, 5, 14.101, 0.25, 25, Table 2-1, ~, ~]
  - [air, W2, 3, 11.107, 1e7, 5, 13.845, 0.25, 25, Table 2-1, ~, ~]
  - [air, W3, 3, 10.970, 1e7, 5, 13.617, 0.25, 25, Table 2-1, ~, ~]
  - [air, T, 3, 12.48, 1e7, 5, 16.13, 0.25, 16, Table 2-3, single-source, ~]
  - [cathodic-protection, B1, 4, 14.917, 1e6, 5, 17.146, 0.00, 25, Table 2-2, ~, ~]
  - [cathodic-protection, B2, 4, 14.685, 1e6, 5, 16.856, 0.00, 25, Table 2-2, ~, ~]
  - [cathodic-protection, C, 3, 12.192, 1e6, 5, 16.320, 0.05, 25, Table 2-2, ~, ~]
  - [cathodic-protection, C1, 3, 12.049, 1e6, 5, 16.081, 0.10, 25, Table 2-2, ~, ~]
  - [cathodic-protection, C2, 3, 11.901, 1e6, 5, 15.835, 0.15, 25, Table 2-2, ~, ~]
  - [cathodic-protection, D, 3, 11.764, 1e6, 5, 15.606, 0.20, 25, Table 2-2, ~, ~]
  - [cathodic-protection, E, 3, 11.610, 1e6, 5, 15.350, 0.20, 25, Table 2-2, ~, ~]
  - [cathodic-protection, F, 3, 11.455, 1e6, 5, 15.091, 0.25, 25, Table 2-2, ~, ~]
  - [cathodic-protection, F1, 3, 11.299, 1e6, 5, 14.832, 0.25, 25, Table 2-2, ~, ~]
  - [cathodic-protection, F3, 3, 11.146, 1e6, 5, 14.576, 0.25, 25, Table 2-2, ~, ~]
  - [cathodic-protection, G, 3, 10.998, 1e6, 5, 14.330, 0.25, 25, Table 2-2, ~, ~]
  - [cathodic-protection, W1, 3, 10.861, 1e6, 5, 14.101, 0.25, 25, Table 2-2, ~, ~]
  - [cathodic-protection, W2, 3, 10.707, 1e6, 5, 13.845, 0.25, 25, Table 2-2, ~, ~]
  - [cathodic-protection, W3, 3, 10.570, 1e6, 5, 13.617, 0.25, 25, Table 2-2, ~, ~]
  - [cathodic-protection, T, 3, 12.18, 1.8e6, 5, 16.13, 0.25, 16, Table 2-3, ~, ~]
  - [free-corrosion, B1, 3, 12.436, ~, ~, ~, 0.00, 25, Table 2-4, ~, single-source]
  - [free-corrosion, B2, 3, 12.262, ~, ~, ~, 0.00, 25, Table 2-4, ~, single-source]
  - [free-corrosion, C, 3, 12.115, ~, ~, ~, 0.15, 25, Table 2-4, ~, single-source]
  - [free-corrosion, C1, 3, 11.972, ~, ~, ~, 0.15, 25, Table 2-4, ~, single-source]
  - [free-corrosion, C2, 3, 11.824, ~, ~, ~, 0.15, 25, Table 2-4, ~, single-source]
  - [free-corrosion, D, 3, 11.687, ~, ~, ~, 0.20, 25, Table 2-4, ~, single-source]
  - [free-corrosion, E, 3, 11.533, ~, ~, ~, 0.20, 25, Table 2-4, ~, single-source]
  - [free-corrosion, F, 3, 11.378, ~, ~, ~, 0.25, 25, Table 2-4, ~, single-source]
  - [free-corrosion, F1, 3, 11.222, ~, ~, ~, 0.25, 25, Table 2-4, ~, single-source]
  - [free-corrosion, F3, 3, 11.068, ~, ~, ~, 0.25, 25, Table 2-4, ~, single-source]
  - [free-corrosion, G, 3, 10.921, ~, ~, ~, 0.25, 25, Table 2-4, ~, single-source]
  - [free-corrosion, W1, 3, 10.784, ~, ~, ~, 0.25, 25, Table 2-4, ~, single-source]
  - [free-corrosion, W2, 3, 10.630, ~, ~, ~, 0.25, 25, Table 2-4, ~, single-source]
  - [free-corrosion, W3, 3, 10.493, ~, ~, ~, 0.25, 25, Table 2-4, ~, single-source]
  - [free-corrosion, T, 3, 12.03, ~, ~, ~, 0.25, 16, Table 2-3, ~, ~]
