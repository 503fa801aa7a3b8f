format: 1
title: Recommended partial factors for fatigue strength, EN 1993-1-9:2005
source: EN 1993-1-9:2005, Table 3.1
status: cross-checked
key: [assessment, consequence]
columns:
  assessment: Assessment method
  consequence: Consequence of failure
  gamma_Mf: {unit: "", description: Partial factor for fatigue strength}
rows:
  - [damage-tolerant, low, 1.00]
  - [damage-tolerant, high, 1.15]
  - [safe-life, low, 1.15]
  - [safe-life, high, 1.35]
