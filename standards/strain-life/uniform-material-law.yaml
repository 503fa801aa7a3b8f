format: 1
title: Strain-life constants estimated from the tensile strength
source: Bäumel and Seeger, from public transcriptions
status: cross-checked
key: [family]
columns:
  family: Material group. Steel means unalloyed or low-alloy steel
  strength_ratio: {unit: "", description: Fatigue strength coefficient over R_m}
  b: {unit: "", description: Fatigue strength exponent}
  ductility: {unit: "", description: Fatigue ductility coefficient of a ductile metal}
  c: {unit: "", description: Fatigue ductility exponent}
  cyclic_ratio: {unit: "", description: Cyclic strength coefficient over R_m}
  n_cyclic: {unit: "", description: Cyclic strain-hardening exponent}
rows:
  - [steel, 1.50, -0.087, 0.59, -0.58, 1.65, 0.15]
  - [aluminium, 1.67, -0.095, 0.35, -0.69, 1.61, 0.11]
  - [titanium, 1.67, -0.095, 0.35, -0.69, 1.61, 0.11]
