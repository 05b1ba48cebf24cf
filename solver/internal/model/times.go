package model

import "math"

// DurationAt returns how long the job takes in a position of machine m, with its set-up time.
func (p *Problem) DurationAt(job *Job, m, position int) float64 {
	if p.Times == Matrix {
		return job.SetupTime + job.Theta[position-1]/p.Machines[m].Speed
	}
	return job.SetupTime + float64(p.NormalTime(job, m)*p.CurveAt(job, position))
}

// NormalTime returns the job's time on machine m before learning, without its set-up time.
func (p *Problem) NormalTime(job *Job, m int) float64 { return job.RunTime(m, p.Machines[m].Speed) }

// CurveAt returns the share of its normal time that the job takes in the position.
func (p *Problem) CurveAt(job *Job, position int) float64 {
	if p.Times != Learning {
		return 1
	}
	return max(math.Pow(float64(position), job.LearningIndex), p.LearningFloor)
}

// PowerTable fills in r^α for every r up to n. As (ab)^α = a^α·b^α, only the
// primes need an exponential, which makes a row of θ several times quicker.
type PowerTable []factoring

// factoring is r = a·b with a prime; for a prime r, b is 1.
type factoring struct {
	a, b int32
	log  float64
}

// NewPowerTable returns the table for n positions.
func NewPowerTable(n int) PowerTable {
	table := make(PowerTable, n+1)
	for prime := 2; prime <= n; prime++ {
		if table[prime].a != 0 {
			continue
		}
		table[prime].log = math.Log(float64(prime))
		for r := prime; r <= n; r += prime {
			table[r].a, table[r].b = int32(prime), int32(r/prime)
		}
	}
	return table
}

// Fill sets powers[r-1] to r^exponent.
func (t PowerTable) Fill(powers []float64, exponent float64) {
	powers[0] = 1
	for r := 2; r < len(t); r++ {
		if f := t[r]; f.b == 1 {
			powers[r-1] = math.Exp(exponent * f.log)
		} else {
			powers[r-1] = powers[f.a-1] * powers[f.b-1]
		}
	}
}
