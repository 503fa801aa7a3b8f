# Unwelded steel has the threshold at_zero - slope R from R = 0 to 0.5. Welds, higher R and shallow flaws have the least.
format: 1
title: Thresholds of crack growth in steel
source: After BS 7910 (edition not known)
status: cross-checked
key: [corrosion]
columns:
  corrosion: ""
  least: {unit: N/mm^1.5, description: "Threshold of welds, and at R ≥ 0.5"}
  at_zero: {unit: N/mm^1.5, description: Threshold of unwelded steel at R ≤ 0}
  slope: {unit: N/mm^1.5, description: Its fall with R}
  shallow: {unit: mm, description: Depth below which a flaw has the least threshold}
  status_at_zero: ""
  status_shallow: ""
rows:
  - [none or protected, 63, 170, 214, 1, single-source, single-source]
  - [free, 0, ~, ~, ~, ~, ~]
