format: 1
materials:
  SS 1312-00:
    description: Swedish unalloyed structural steel
    source: Recalled from Swedish handbook tables; no source seen
    family: {value: steel, status: unconfirmed}
    R_m: {value: 360 MPa, status: unconfirmed}
    R_p02: {value: 220 MPa, status: unconfirmed}
    fatigue_limit_axial: {value: 110 MPa, status: unconfirmed}
    pulsating_limit_axial: {value: 110 MPa, status: unconfirmed}
    fatigue_limit_bending: {value: 170 MPa, status: unconfirmed}
    pulsating_limit_bending: {value: 150 MPa, status: unconfirmed}
    fatigue_limit_torsion: {value: 100 MPa, status: unconfirmed}
    pulsating_limit_torsion: {value: 100 MPa, status: unconfirmed}
  SS 1450-01:
    description: Swedish unalloyed structural steel. The source gives the values without the name of the steel, which is unconfirmed
    source: KTH handbook of solid mechanics, table 33.1, as quoted in the repository Leo-matrix-cheese-destroyer/SE1010-Hallfastheslara-Bakaxel
    family: {value: steel, status: single-source}
    R_m: {value: 470 MPa, status: unconfirmed}
    R_p02: {value: 250 MPa, status: unconfirmed}
    fatigue_limit_axial: {value: 140 MPa, status: unconfirmed}
    pulsating_limit_axial: {value: 130 MPa, status: unconfirmed, source: Recalled from Swedish handbook tables; no source seen}
    fatigue_limit_bending: {value: 190 MPa, status: unconfirmed, source: Recalled from Swedish handbook tables; no source seen}
    pulsating_limit_bending: {value: 170 MPa, status: unconfirmed, source: Recalled from Swedish handbook tables; no source seen}
  SS 1550-01:
    description: Swedish unalloyed structural steel
    source: A. Brandberg, solution to exercise 2.12.41, 2019
    family: {value: steel, status: single-source}
    R_m: {value: 490 MPa, status: single-source, source: "Lower end of 490 to 590 MPa in A. Brandberg, solution to exercise 2.12.41, 2019"}
    R_p02: {value: 270 MPa, status: single-source}
    fatigue_limit_axial: {value: 180 MPa, status: unconfirmed, source: Recalled from Swedish handbook tables; no source seen}
    pulsating_limit_axial: {value: 160 MPa, status: unconfirmed, source: Recalled from Swedish handbook tables; no source seen}
    fatigue_limit_bending: {value: 240 MPa, status: single-source}
    pulsating_limit_bending: {value: 210 MPa, status: single-source}
    fatigue_limit_torsion: {value: 140 MPa, status: unconfirmed, source: Recalled from Swedish handbook tables; no source seen}
    pulsating_limit_torsion: {value: 140 MPa, status: unconfirmed, source: Recalled from Swedish handbook tables; no source seen}
  SS 1650-01:
    description: Swedish unalloyed structural steel
    source: KTH handbook of solid mechanics, as quoted in the repository danbro96/hallfprojekt-se1010
    family: {value: steel, status: single-source}
    R_m: {value: 590 MPa, status: single-source}
    R_p02: {value: 310 MPa, status: cross-checked}
    fatigue_limit_axial: {value: 200 MPa, status: single-source}
    pulsating_limit_axial: {value: 180 MPa, status: single-source}
    fatigue_limit_bending: {value: 270 MPa, status: cross-checked}
    pulsating_limit_bending: {value: 240 MPa, status: cross-checked}
    fatigue_limit_torsion: {value: 150 MPa, status: unconfirmed, source: Recalled from Swedish handbook tables; no source seen}
    pulsating_limit_torsion: {value: 150 MPa, status: unconfirmed, source: Recalled from Swedish handbook tables; no source seen}
