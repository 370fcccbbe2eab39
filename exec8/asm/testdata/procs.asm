. REPETITION AND CONDITIONS.
I         DO        3 , + I             . = 000000000001 000000000002 000000000003
I         DO        2 ,J DO I , + I,J   . = 000001000001 000002000001 000002000002
          DO        0 , + 1
I         DO        3 ,SQUARE(I) EQU I*I
          +         SQUARE,SQUARE(3),SQUARE(4) . = 000300110000
          ON        0
          ON        1
          +         1
          OFF
          +         2
          OFF
. ARGUMENTS.
P         PROC
COUNTS*   NAME      7
          +         P,P(0,0),P(0,1),P(1),P(1,*2),P(2,1)
          END
          COUNTS,4  1,*2,3 5            . = 030704030105
FIRST*    PROC      1
          +         FIRST,FIRST(1,1)
          END
          FIRST     'AB'  AND A REMARK  . = 000001000607
. LOCAL LABELS MAY BE USED AHEAD, AND STARS LIFT THEM OUT.
SKIP*     PROC
          J         OVER
*         +         SKIP(1,1)
OVER      RES       0
LAST*(1)  EQU       OVER
          END
A         SKIP      1                   . = 742000000013+$0 000000000001
B         SKIP      2                   . = 742000000015+$0 000000000002
          +         B-A,LAST(1)-A       . = 000002000003
. GO, AND LEAVING EARLY.
DOWN*     PROC      1
N(1)      EQU       DOWN(1,1)
AGAIN     NAME
          DO        N(1)=0 , END
          +         N(1)
N(1)      EQU       N(1)-1
          GO        AGAIN
          END
          DOWN      2                   . = 000000000002 000000000001
. A FIELD CAN BE PASSED ON WHOLE, AND AN ARGUMENT CAN BE SET.
INNER*    PROC
          +         INNER(1,1),INNER(1,1,2),INNER(1,1,*2)
          END
OUTER*    PROC
OUTER(1,3) EQU      9
          INNER     OUTER(1)
          END
          OUTER     4,*5                . = 000300050001
. FUNCTIONS.
F         FUNC
FACTORIAL* NAME
          DO        F(1)=0 , END 1
          END       F(1)*FACTORIAL(F(1)-1)
          +         FACTORIAL(5)        . = 000000000170
. A COUNTER ON THE PROC LINE HOLDS FOR THE CALL.
$(2),CELL* PROC
          +         &
          END
C         CELL                          . = 000000000002
          +         C,&                 . = 000000000000+$2:35-18
. A PROC IN A LITERAL, AND ONE WITH THE NAME OF AN INSTRUCTION.
LA*       PROC
          +         LA(1,1)+1
          END
          +         +(LA 1)             . = 000000000002
          END
