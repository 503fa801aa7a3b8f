# da/dN is the lower of A_1 ΔK^m_1 and A_2 ΔK^m_2, in mm per cycle with ΔK in N/mm^1.5.
# seawater corrodes freely. The other two have cathodic protection at -850 mV and -1100 mV.
format: 1
title: Two-line crack growth laws for steel
source: After BS 7910 (edition not known)
status: cross-checked
key: [environment, curve, stress_ratio]
columns:
  environment: ""
  curve: ""
  stress_ratio: ""
  A_1: {unit: "", description: Coefficient of the first line}
  m_1: {unit: "", description: Its exponent}
  A_2: {unit: "", description: Coefficient of the second line}
  m_2: {unit: "", description: Its exponent}
  status: ""
rows:
  - [air, mean, R below 0.5, 1.21e-26, 8.16, 3.98e-13, 2.88, ~]
  - [air, mean+2SD, R below 0.5, 4.37e-26, 8.16, 6.77e-13, 2.88, ~]
  - [air, mean, R from 0.5, 4.8e-18, 5.1, 5.86e-13, 2.88, ~]
  - [air, mean+2SD, R from 0.5, 2.1e-17, 5.1, 1.29e-12, 2.88, ~]
  - [seawater, mean, R below 0.5, 3e-14, 3.42, 1.27e-07, 1.3, ~]
  - [seawater, mean+2SD, R below 0.5, 8.55e-14, 3.42, 1.93e-07, 1.3, ~]
  - [seawater, mean, R from 0.5, 5.37e-14, 3.42, 5.67e-07, 1.11, ~]
  - [seawater, mean+2SD, R from 0.5, 1.72e-13, 3.42, 7.48e-07, 1.11, ~]
  - [seawater-850mV, mean, R below 0.5, 1.21e-26, 8.16, 5.16e-12, 2.67, ~]
  - [seawater-850mV, mean+2SD, R below 0.5, 4.37e-26, 8.16, 1.32e-11, 2.67, ~]
  - [seawater-850mV, mean, R from 0.5, 4.8e-18, 5.1, 6e-12, 2.67, ~]
  - [seawater-850mV, mean+2SD, R from 0.5, 2.1e-17, 5.1, 2.02e-11, 2.67, ~]
  - [seawater-1100mV, mean, R below 0.5, 1.21e-26, 8.16, 5.51e-08, 1.4, single-source]
  - [seawater-1100mV, mean+2SD, R below 0.5, 4.37e-26, 8.16, 9.24e-08, 1.4, single-source]
  - [seawater-1100mV, mean, R from 0.5, 4.8e-18, 5.1, 5.25e-08, 1.4, single-source]
  - [seawater-1100mV, mean+2SD, R from 0.5, 2.1e-17, 5.1, 1.02e-07, 1.4, single-source]
