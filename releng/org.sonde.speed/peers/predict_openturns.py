"""What sonde predict does, as a whole process: fits the 1,000 borehole runs, and predicts at 200 points."""

import openturns as ot
from workloads import load

ot.Log.Show(ot.Log.NONE)
ot.TBB.SetThreadsNumber(1)
inputs, outputs = load("borehole_n1000")
points = ot.Sample(load("borehole_n200")[0])
kriging = ot.KrigingAlgorithm(
    ot.Sample(inputs),
    ot.Sample(outputs[:, None]),
    ot.MaternModel([1.0] * 8, [1.0], 2.5),
    ot.ConstantBasisFactory(8).build(),
)
kriging.setOptimizationBounds(ot.Interval([0.01] * 8, [100.0] * 8))
kriging.run()
result = kriging.getResult()
print(result.getMetaModel()(points), result.getConditionalMarginalVariance(points))
