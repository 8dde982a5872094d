// One number for each of four quadrature points, which lie in four neighbouring elements.
global using Lanes = System.Runtime.Intrinsics.Vector256<double>;
// The x, y and z of one node, padded with a zero.
global using Node = System.Runtime.Intrinsics.Vector256<double>;
