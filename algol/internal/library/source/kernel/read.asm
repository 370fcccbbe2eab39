. THE READ REQUESTS, WITH THEIR END-OF-FILE RETURNS MADE INTO VALUES.
          AXR$
$(1)
READIMAGE$$* LA     A0,2,X9
          LXI,U     A0,ENDED
          ER        READ$
COUNTED   LSSL      A0,18
          SSL       A0,18
          LA        A2,A0
          J         0,X11
READASCII$$* LA     A0,2,X9
          LXI,U     A0,ENDED
          ER        AREAD$
          J         COUNTED
READFROM$$* LA,U    A0,ENDED            . THE ARGUMENTS BECOME THE PACKET
          SA,H1     A0,2,X9
          LA        A0,3,X9
          DL        A0,0,A0
          DS        A0,3,X9
          LA,U      A0,2,X9
          ER        READA$
          J         COUNTED
ENDED     LA,XU     A2,-1
          JP        A0,0,X11
          LA,XU     A2,-2
          J         0,X11
          END
