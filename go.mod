module u1108

go 1.26.0

require go.etcd.io/bbolt v1.5.0

require (
	golang.org/x/sys v0.45.0 // indirect
	golang.org/x/text v0.44.0 // indirect
)
