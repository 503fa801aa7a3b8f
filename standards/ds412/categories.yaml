format: 1
title: Detail categories of DS 412, for direct stress ranges
source: Recalled from the table of ENV 1993-1-1, which DS 412:1998 is believed to follow
status: unconfirmed
key: [category]
columns:
  category: {unit: "", description: Detail category}
  log_a: {unit: "", description: "Intercept of the curve, for ranges in MPa"}
  slope: {unit: "", description: Slope}
  knee_cycles: {unit: "", description: Cycles at the knee}
  second_slope: {unit: "", description: Slope below the knee}
  cutoff_cycles: {unit: "", description: Cycles at the cut-off}
  source_log_a: ""
  status_log_a: ""
rows:
  - [160, 12.901, 3, 5e6, 5, 1e8, "Danish lecture notes on fatigue, undated", single-source]
  - [140, 12.751, 3, 5e6, 5, 1e8, ~, ~]
  - [125, 12.601, 3, 5e6, 5, 1e8, ~, ~]
  - [112, 12.451, 3, 5e6, 5, 1e8, ~, ~]
  - [100, 12.301, 3, 5e6, 5, 1e8, ~, ~]
  - [90, 12.151, 3, 5e6, 5, 1e8, ~, ~]
  - [80, 12.001, 3, 5e6, 5, 1e8, ~, ~]
  - [71, 11.851, 3, 5e6, 5, 1e8, ~, ~]
  - [63, 11.701, 3, 5e6, 5, 1e8, ~, ~]
  - [56, 11.551, 3, 5e6, 5, 1e8, ~, ~]
  - [50, 11.401, 3, 5e6, 5, 1e8, ~, ~]
  - [45, 11.251, 3, 5e6, 5, 1e8, ~, ~]
  - [40, 11.101, 3, 5e6, 5, 1e8, ~, ~]
  - [36, 10.951, 3, 5e6, 5, 1e8, ~, ~]
