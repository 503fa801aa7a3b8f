# da/dN = A ΔK^m, in mm per cycle with ΔK in N/mm^1.5. Both are upper bounds.
format: 1
title: Simple crack growth laws for steel
source: After BS 7910 (edition not known)
status: cross-checked
key: [medium]
columns:
  medium: ""
  A: {unit: "", description: Coefficient of the growth law}
  m: {unit: "", description: Its exponent}
rows:
  - [air, 5.21e-13, 3]
  - [seawater, 2.3e-12, 3]
