format: 1
title: Reference fatigue strengths of EN 1993-1-9:2005
source: EN 1993-1-9:2005
status: cross-checked
key: [curve, category]
columns:
  curve: "Curve; raised is the alternative for a starred category"
  category: Detail category
  strength: {unit: MPa, description: Reference fatigue strength at 2 million cycles}
  source: ""
rows:
  - [direct, 160, 160, Figure 7.1]
  - [direct, 140, 140, Figure 7.1]
  - [direct, 125, 125, Figure 7.1]
  - [direct, 112, 112, Figure 7.1]
  - [direct, 100, 100, Figure 7.1]
  - [direct, 90, 90, Figure 7.1]
  - [direct, 80, 80, Figure 7.1]
  - [direct, 71, 71, Figure 7.1]
  - [direct, 63, 63, Figure 7.1]
  - [direct, 56, 56, Figure 7.1]
  - [direct, 56*, 56, Figure 7.1]
  - [direct, 50, 50, Figure 7.1]
  - [direct, 45, 45, Figure 7.1]
  - [direct, 45*, 45, Figure 7.1]
  - [direct, 40, 40, Figure 7.1]
  - [direct, 36, 36, Figure 7.1]
  - [direct, 36*, 36, Figure 7.1]
  - [raised, 56*, 63, Figure 7.3]
  - [raised, 45*, 50, Figure 7.3]
  - [raised, 36*, 40, Figure 7.3]
  - [shear, 100, 100, Figure 7.2]
  - [shear, 80, 80, Figure 7.2]
  - [stud, 90-stud, 90, "Table 8.5, detail 10"]
