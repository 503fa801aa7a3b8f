# R_p02 holds the upper yield strength R_eH. Below 3 mm the standard's R_m is higher than the one used here.
format: 1
materials:
  S235:
    description: Structural steel, minimum strengths by thickness
    source: EN 10025-2:2004, from public transcriptions
    status: single-source
    family: steel
    sizes:
      - {over: 0 mm, up_to: 16 mm, R_p02: {value: 235 MPa, status: cross-checked}, R_m: {value: 360 MPa, status: cross-checked}}
      - {over: 16 mm, up_to: 40 mm, R_p02: {value: 225 MPa, status: cross-checked}, R_m: {value: 360 MPa, status: cross-checked}}
      - {over: 40 mm, up_to: 63 mm, R_p02: {value: 215 MPa, status: cross-checked}, R_m: {value: 360 MPa, status: cross-checked}}
      - {over: 63 mm, up_to: 80 mm, R_p02: {value: 215 MPa, status: cross-checked}, R_m: {value: 360 MPa, status: cross-checked}}
      - {over: 80 mm, up_to: 100 mm, R_p02: {value: 215 MPa, status: cross-checked}, R_m: {value: 360 MPa, status: cross-checked}}
      - {over: 100 mm, up_to: 150 mm, R_p02: {value: 195 MPa, status: cross-checked}, R_m: {value: 350 MPa, status: cross-checked}}
      - {over: 150 mm, up_to: 200 mm, R_p02: {value: 185 MPa, status: cross-checked}, R_m: {value: 340 MPa, status: cross-checked}}
      - {over: 200 mm, up_to: 250 mm, R_p02: {value: 175 MPa, status: cross-checked}, R_m: {value: 340 MPa, status: cross-checked}}
  S275:
    description: Structural steel, minimum strengths by thickness
    source: EN 10025-2:2004, from public transcriptions
    status: single-source
    family: steel
    sizes:
      - {over: 0 mm, up_to: 16 mm, R_p02: {value: 275 MPa, status: cross-checked}, R_m: {value: 410 MPa, status: cross-checked}}
      - {over: 16 mm, up_to: 40 mm, R_p02: {value: 265 MPa, status: cross-checked}, R_m: {value: 410 MPa, status: cross-checked}}
      - {over: 40 mm, up_to: 63 mm, R_p02: {value: 255 MPa, status: cross-checked}, R_m: {value: 410 MPa, status: cross-checked}}
      - {over: 63 mm, up_to: 80 mm, R_p02: {value: 245 MPa, status: cross-checked}, R_m: {value: 410 MPa, status: cross-checked}}
      - {over: 80 mm, up_to: 100 mm, R_p02: {value: 235 MPa, status: cross-checked}, R_m: {value: 410 MPa, status: cross-checked}}
      - {over: 100 mm, up_to: 150 mm, R_p02: {value: 225 MPa, status: cross-checked}, R_m: {value: 400 MPa, status: cross-checked}}
      - {over: 150 mm, up_to: 200 mm, R_p02: {value: 215 MPa, status: cross-checked}, R_m: {value: 380 MPa, status: cross-checked}}
      - {over: 200 mm, up_to: 250 mm, R_p02: {value: 205 MPa, status: cross-checked}, R_m: {value: 380 MPa, status: cross-checked}}
  S355:
    description: Structural steel, minimum strengths by thickness
    source: EN 10025-2:2004, from public transcriptions
    status: single-source
    family: steel
    sizes:
      - {over: 0 mm, up_to: 16 mm, R_p02: {value: 355 MPa, status: cross-checked}, R_m: {value: 470 MPa, status: cross-checked}}
      - {over: 16 mm, up_to: 40 mm, R_p02: {value: 345 MPa, status: cross-checked}, R_m: {value: 470 MPa, status: cross-checked}}
      - {over: 40 mm, up_to: 63 mm, R_p02: {value: 335 MPa, status: cross-checked}, R_m: {value: 470 MPa, status: cross-checked}}
      - {over: 63 mm, up_to: 80 mm, R_p02: {value: 325 MPa, status: cross-checked}, R_m: {value: 470 MPa, status: cross-checked}}
      - {over: 80 mm, up_to: 100 mm, R_p02: {value: 315 MPa, status: cross-checked}, R_m: {value: 470 MPa, status: cross-checked}}
      - {over: 100 mm, up_to: 150 mm, R_p02: {value: 295 MPa, status: cross-checked}, R_m: {value: 450 MPa, status: cross-checked}}
      - {over: 150 mm, up_to: 200 mm, R_p02: {value: 285 MPa, status: cross-checked}, R_m: {value: 450 MPa, status: cross-checked}}
      - {over: 200 mm, up_to: 250 mm, R_p02: {value: 275 MPa, status: cross-checked}, R_m: {value: 450 MPa, status: cross-checked}}
  S450J0:
    description: Structural steel, minimum strengths by thickness
    source: EN 10025-2:2004, from public transcriptions
    status: single-source
    family: steel
    sizes:
      - {over: 0 mm, up_to: 16 mm, R_p02: {value: 450 MPa, status: single-source}, R_m: {value: 550 MPa, status: single-source}}
      - {over: 16 mm, up_to: 40 mm, R_p02: {value: 430 MPa, status: single-source}, R_m: {value: 550 MPa, status: single-source}}
      - {over: 40 mm, up_to: 63 mm, R_p02: {value: 410 MPa, status: single-source}, R_m: {value: 550 MPa, status: single-source}}
      - {over: 63 mm, up_to: 80 mm, R_p02: {value: 390 MPa, status: single-source}, R_m: {value: 550 MPa, status: single-source}}
      - {over: 80 mm, up_to: 100 mm, R_p02: {value: 380 MPa, status: single-source}, R_m: {value: 550 MPa, status: single-source}}
      - {over: 100 mm, up_to: 150 mm, R_p02: {value: 380 MPa, status: single-source}, R_m: {value: 530 MPa, status: single-source}}
  S355N:
    description: Structural steel, minimum strengths by thickness
    source: EN 10025-3:2004, from public transcriptions
    status: single-source
    family: steel
    sizes:
      - {over: 0 mm, up_to: 16 mm, R_p02: {value: 355 MPa, status: cross-checked}, R_m: {value: 470 MPa, status: single-source}}
      - {over: 16 mm, up_to: 40 mm, R_p02: {value: 345 MPa, status: cross-checked}, R_m: {value: 470 MPa, status: single-source}}
      - {over: 40 mm, up_to: 63 mm, R_p02: {value: 335 MPa, status: cross-checked}, R_m: {value: 470 MPa, status: single-source}}
      - {over: 63 mm, up_to: 80 mm, R_p02: {value: 325 MPa, status: cross-checked}, R_m: {value: 470 MPa, status: single-source}}
      - {over: 80 mm, up_to: 100 mm, R_p02: {value: 315 MPa, status: cross-checked}, R_m: {value: 470 MPa, status: single-source}}
      - {over: 100 mm, up_to: 150 mm, R_p02: {value: 295 MPa, status: single-source}, R_m: {value: 450 MPa, status: single-source}}
      - {over: 150 mm, up_to: 200 mm, R_p02: {value: 285 MPa, status: single-source}, R_m: {value: 450 MPa, status: single-source}}
      - {over: 200 mm, up_to: 250 mm, R_p02: {value: 275 MPa, status: single-source}, R_m: {value: 450 MPa, status: single-source}}
  S420N:
    description: Structural steel, minimum strengths by thickness
    source: EN 10025-3:2004, from public transcriptions
    status: single-source
    family: steel
    sizes:
      - {over: 0 mm, up_to: 16 mm, R_p02: {value: 420 MPa, status: cross-checked}, R_m: {value: 520 MPa, status: single-source}}
      - {over: 16 mm, up_to: 40 mm, R_p02: {value: 400 MPa, status: cross-checked}, R_m: {value: 520 MPa, status: single-source}}
      - {over: 40 mm, up_to: 63 mm, R_p02: {value: 390 MPa, status: cross-checked}, R_m: {value: 520 MPa, status: single-source}}
      - {over: 63 mm, up_to: 80 mm, R_p02: {value: 370 MPa, status: cross-checked}, R_m: {value: 520 MPa, status: single-source}}
      - {over: 80 mm, up_to: 100 mm, R_p02: {value: 360 MPa, status: cross-checked}, R_m: {value: 520 MPa, status: single-source}}
      - {over: 100 mm, up_to: 150 mm, R_p02: {value: 340 MPa, status: single-source}, R_m: {value: 500 MPa, status: single-source}}
      - {over: 150 mm, up_to: 200 mm, R_p02: {value: 330 MPa, status: single-source}, R_m: {value: 500 MPa, status: single-source}}
      - {over: 200 mm, up_to: 250 mm, R_p02: {value: 320 MPa, status: single-source}, R_m: {value: 500 MPa, status: single-source}}
  S460N:
    description: Structural steel, minimum strengths by thickness
    source: EN 10025-3:2004, from public transcriptions
    status: single-source
    family: steel
    sizes:
      - {over: 0 mm, up_to: 16 mm, R_p02: {value: 460 MPa, status: cross-checked}, R_m: {value: 540 MPa, status: single-source}}
      - {over: 16 mm, up_to: 40 mm, R_p02: {value: 440 MPa, status: cross-checked}, R_m: {value: 540 MPa, status: single-source}}
      - {over: 40 mm, up_to: 63 mm, R_p02: {value: 430 MPa, status: cross-checked}, R_m: {value: 540 MPa, status: single-source}}
      - {over: 63 mm, up_to: 80 mm, R_p02: {value: 410 MPa, status: cross-checked}, R_m: {value: 540 MPa, status: single-source}}
      - {over: 80 mm, up_to: 100 mm, R_p02: {value: 400 MPa, status: cross-checked}, R_m: {value: 540 MPa, status: single-source}}
      - {over: 100 mm, up_to: 150 mm, R_p02: {value: 380 MPa, status: single-source}, R_m: {value: 530 MPa, status: single-source}}
      - {over: 150 mm, up_to: 200 mm, R_p02: {value: 370 MPa, status: single-source}, R_m: {value: 530 MPa, status: single-source}}
