. THE ROUTINES ON VALUES THAT ARE CALLED TOO OFTEN TO BE GIVEN FRAMES.
          AXR$
EXPRESSION EQU      2                   . A KIND OF DESCRIPTOR
$(0)      LIT
HALF      +         0.5D
ONE       +         0
          +         1
$(1)
. FETCH(DESCRIPTOR, TYPE) SEES TO WHAT NEEDS NO CONVERSION.
FETCH$$*  LA,H2     A1,3,X9
          TE        A1,4,X9
          J         FETCHANY$$
          LA,H1     A1,3,X9
          LA        A0,2,X9
          TNE,U     A1,EXPRESSION
          J         THUNK
          TG,U      A1,EXPRESSION
          J         FETCHANY$$
          DL        A2,0,A0
          DL        A4,2,A0
          J         0,X11
THUNK     SA        A0,1,X9
          J         0,A0

ROUND$$*  DL        A0,2,X9
          DFA       A0,HALF
          DS        A0,2,X9
ENTIER$$* DFU       A0,2,X9
          LNA       A0,A0
          AA,U      A0,02074            . BITS AFTER THE POINT
          TLE,U     A0,25
          J         TOOLARGE$$
          TG,U      A0,71
          LA,U      A0,71
          JN        A1,NEGATIVE
          DSA       A1,0,A0
          J         0,X11
NEGATIVE  DA        A1,ONE              . THE SHIFT CUTS TOWARD ZERO
          DSA       A1,0,A0
          ANA,U     A2,1
          J         0,X11
          END
