package cpu

type cache struct{}
type windows struct{}

func (cache) forget(int) {}

func (c *CPU) runPredecoded() {}
