format: 1
materials:
  C45+QT:
    description: Quenched and tempered steel, minimum strengths by diameter
    source: Data sheets of the supplier Akrostal
    status: single-source
    family: steel
    sizes:
      - {over: 0 mm, up_to: 16 mm, R_p02: 490 MPa, R_m: 700 MPa, status: cross-checked}
      - {over: 16 mm, up_to: 40 mm, R_p02: 430 MPa, R_m: 650 MPa, status: single-source}
      - {over: 40 mm, up_to: 100 mm, R_p02: 370 MPa, R_m: 630 MPa, status: single-source}
  42CrMo4+QT:
    description: Quenched and tempered steel, minimum strengths by diameter
    source: Data sheets of the supplier Akrostal
    status: single-source
    family: steel
    sizes:
      - {over: 0 mm, up_to: 16 mm, R_p02: 900 MPa, R_m: 1100 MPa, status: cross-checked}
      - {over: 16 mm, up_to: 40 mm, R_p02: 750 MPa, R_m: 1000 MPa, status: single-source}
      - {over: 40 mm, up_to: 100 mm, R_p02: 650 MPa, R_m: 900 MPa, status: single-source}
      - {over: 100 mm, up_to: 160 mm, R_p02: 550 MPa, R_m: 800 MPa, status: single-source}
      - {over: 160 mm, up_to: 250 mm, R_p02: 500 MPa, R_m: 750 MPa, status: single-source}
  30CrNiMo8+QT:
    description: Quenched and tempered steel, minimum strengths by diameter. A transcription of DIN 743-3 has the lower 850 and 1030 MPa up to 16 mm
    source: Data sheets of the supplier Akrostal
    status: single-source
    family: steel
    sizes:
      - {over: 0 mm, up_to: 16 mm, R_p02: 1050 MPa, R_m: 1250 MPa, status: single-source}
      - {over: 16 mm, up_to: 40 mm, R_p02: 1050 MPa, R_m: 1250 MPa, status: single-source}
      - {over: 40 mm, up_to: 100 mm, R_p02: 900 MPa, R_m: 1000 MPa, status: single-source}
      - {over: 100 mm, up_to: 160 mm, R_p02: 800 MPa, R_m: 1000 MPa, status: single-source}
      - {over: 160 mm, up_to: 250 mm, R_p02: 700 MPa, R_m: 900 MPa, status: single-source}
  34CrNiMo6+QT:
    description: Quenched and tempered steel, minimum strengths by diameter
    source: DIN 743-3, as transcribed in the repository hanslhansl/din743
    status: single-source
    family: steel
    sizes:
      - {over: 0 mm, up_to: 16 mm, R_p02: 1000 MPa, R_m: 1200 MPa, status: single-source}
      - {over: 16 mm, up_to: 40 mm, R_p02: 900 MPa, R_m: 1100 MPa, status: unconfirmed, source: Recalled; no source seen}
      - {over: 40 mm, up_to: 100 mm, R_p02: 800 MPa, R_m: 1000 MPa, status: unconfirmed, source: Recalled; no source seen}
      - {over: 100 mm, up_to: 160 mm, R_p02: 700 MPa, R_m: 900 MPa, status: unconfirmed, source: Recalled; no source seen}
      - {over: 160 mm, up_to: 250 mm, R_p02: 600 MPa, R_m: 800 MPa, status: unconfirmed, source: Recalled; no source seen}
  25CrMo4+QT:
    description: Quenched and tempered steel, minimum strengths by diameter
    source: Recalled; no source seen
    status: unconfirmed
    family: steel
    sizes:
      - {over: 0 mm, up_to: 16 mm, R_p02: 700 MPa, R_m: 900 MPa, status: unconfirmed}
      - {over: 16 mm, up_to: 40 mm, R_p02: 600 MPa, R_m: 800 MPa, status: unconfirmed}
      - {over: 40 mm, up_to: 100 mm, R_p02: 450 MPa, R_m: 700 MPa, status: unconfirmed}
      - {over: 100 mm, up_to: 160 mm, R_p02: 400 MPa, R_m: 650 MPa, status: unconfirmed}
  C25+QT:
    description: Quenched and tempered steel, minimum strengths by diameter
    source: DIN 743-3, as transcribed in the repository hanslhansl/din743
    status: single-source
    family: steel
    sizes:
      - {over: 0 mm, up_to: 16 mm, R_p02: 370 MPa, R_m: 550 MPa, status: single-source}
  C35+QT:
    description: Quenched and tempered steel, minimum strengths by diameter
    source: DIN 743-3, as transcribed in the repository hanslhansl/din743
    status: single-source
    family: steel
    sizes:
      - {over: 0 mm, up_to: 16 mm, R_p02: 430 MPa, R_m: 630 MPa, status: single-source}
  C60+QT:
    description: Quenched and tempered steel, minimum strengths by diameter
    source: DIN 743-3, as transcribed in the repository hanslhansl/din743
    status: single-source
    family: steel
    sizes:
      - {over: 0 mm, up_to: 16 mm, R_p02: 580 MPa, R_m: 850 MPa, status: single-source}
  41Cr4+QT:
    description: Quenched and tempered steel, minimum strengths by diameter
    source: DIN 743-3, as transcribed in the repository hanslhansl/din743
    status: single-source
    family: steel
    sizes:
      - {over: 0 mm, up_to: 16 mm, R_p02: 800 MPa, R_m: 1000 MPa, status: single-source}
  34CrMo4+QT:
    description: Quenched and tempered steel, minimum strengths by diameter
    source: DIN 743-3, as transcribed in the repository hanslhansl/din743
    status: single-source
    family: steel
    sizes:
      - {over: 0 mm, up_to: 16 mm, R_p02: 800 MPa, R_m: 1000 MPa, status: single-source}
  50CrMo4+QT:
    description: Quenched and tempered steel, minimum strengths by diameter
    source: DIN 743-3, as transcribed in the repository hanslhansl/din743
    status: single-source
    family: steel
    sizes:
      - {over: 0 mm, up_to: 16 mm, R_p02: 900 MPa, R_m: 1100 MPa, status: single-source}
  36CrNiMo4+QT:
    description: Quenched and tempered steel, minimum strengths by diameter
    source: DIN 743-3, as transcribed in the repository hanslhansl/din743
    status: single-source
    family: steel
    sizes:
      - {over: 0 mm, up_to: 16 mm, R_p02: 900 MPa, R_m: 1100 MPa, status: single-source}
