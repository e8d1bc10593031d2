// This file is only compiled.

import type * as Original from "elkjs";
import ELK from "orthohedra/elk";
import type * as Ours from "orthohedra/elk";

// Each type of elkjs can be exchanged for ours, in both directions.
type Same<A, B> = [A, B, keyof A] extends [B, A, keyof B] ? true : false;
true satisfies Same<Original.ElkNode, Ours.ElkNode>;
true satisfies Same<Original.ElkPort, Ours.ElkPort>;
true satisfies Same<Original.ElkLabel, Ours.ElkLabel>;
true satisfies Same<Original.ElkExtendedEdge, Ours.ElkExtendedEdge>;
true satisfies Same<Original.ElkPrimitiveEdge, Ours.ElkPrimitiveEdge>;
true satisfies Same<Original.ElkEdgeSection, Ours.ElkEdgeSection>;
true satisfies Same<Original.ElkLayoutArguments, Ours.ElkLayoutArguments>;
true satisfies Same<Original.ElkLayoutAlgorithmDescription, Ours.ElkLayoutAlgorithmDescription>;
true satisfies Same<Original.ElkLayoutOptionDescription, Ours.ElkLayoutOptionDescription>;
true satisfies Same<Original.ElkLayoutCategoryDescription, Ours.ElkLayoutCategoryDescription>;
declare const settings: Original.ELKConstructorArguments;
new ELK(settings) satisfies Original.ELK;
