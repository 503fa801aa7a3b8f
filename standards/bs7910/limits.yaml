format: 1
title: Range of the crack growth laws for steel
source: After BS 7910 (edition not known)
status: single-source
key: [law, medium]
columns:
  law: ""
  medium: ""
  strength: {unit: MPa, description: Highest yield strength that the law covers}
  temperature: {unit: degC, description: Highest temperature that the law covers}
rows:
  - [two-line, air, 700, 100]
  - [two-line, seawater, 600, 20]
  - [simple, air, 600, 100]
  - [simple, seawater, 600, 20]
