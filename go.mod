module u1108

go 1.26
