          AXR$
HERE      FROB      A0,1                . = 743000000000 ! FROB is not an instruction
          LDJ       X11,5               . = 743000000000 ! LDJ is an instruction of another model
          LA        A0,0200000          . = 100000000000 ! 0200000 does not fit in 16 bits
          LX        A4,0                . = 270000000000 ! A4 cannot be used
          LA        X1,0                . = 100020000000 ! it is taken as A1
          +         09                  . = 000000000000 ! cannot hold 8 or 9
          +         1/0                 . = 000000000000 ! division by zero
          +         (1+2                . = 000000000000 ! a parenthesis is not closed
          +         1?2                 . = 000000000001 ! "?2" is out of place
          +         HERE*2              . = 000000000000 ! can only be added or subtracted
          +         1.0*+99             . = 000000000000 ! outside the floating-point range
          +         1,2,3,4,5           . = 000000000000 ! divided into 5 equal parts
HERE      EQU       1                   . ! HERE was already defined on line 2
1X        RES       0                   . ! 1X is not a label
F         FORM      1,2                 . ! add up to 3 bits
OUT*      EQU       ELSEWHERE           . ! the entry point OUT is neither
$(64)                                   . ! there is no location counter 64
          GO        AWAY                . ! only in a proc
          DO        5                   . ! DO needs a count, a comma
          WRD       30                  . ! is not implemented
P*        PROC
          GO        AWAY
          END
          P                             . ! no NAME line AWAY to go to, in P
          END       NOWHERE             . ! the starting address NOWHERE
