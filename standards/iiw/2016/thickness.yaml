format: 1
title: Thickness exponents of the IIW recommendations
source: IIW recommendations, 3.5.2
status: unconfirmed
key: [joint]
listed: [joint, description, n]
columns:
  joint: ""
  description: Kind of joint
  n: {unit: "", description: Thickness exponent}
  status: ""
rows:
  - [cruciform, "Cruciform joint, as welded", 0.3, single-source]
  - [tee, "Tee joint, as welded", 0.3, ~]
  - [toe-ground, Fillet-welded joint with ground toes, 0.2, ~]
  - [butt, "Transverse butt weld, as welded", 0.2, single-source]
  - [flush-butt, Butt weld ground flush, 0.1, ~]
  - [longitudinal, Longitudinal weld, 0.1, ~]
  - [base-metal, Base metal, 0.1, ~]
  - [plate-edge, Hot spot on a plate edge, 0.1, single-source]
