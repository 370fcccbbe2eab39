. WHERE A TASK'S ACTIVITY BEGINS, AND WHERE ONE THAT HAS JUMPED TO
. ANOTHER'S LABEL IS SENT. EACH STARTS AT THE FOOT OF ITS OWN STACK.
          AXR$
FIRST     FIELD     first_segment
FOOT*     PROC
          LX,U      X10,0
          LX        X9,FIRST,X8
          AX,U      X9,2                . PAST THE SEGMENT'S HEADER
          LA,U      A15,0
          END
$(1)
TASKENTRY$$* LX     X8,A1               . FORK$ PASSES ON A1
          FOOT
          LMJ       X11,RUNTASK$$
STRAYTASK$$* FOOT
          LMJ       X11,QUITTASK$$
          END
