import ELK from "orthohedra/elk";

window.outcome = Promise.all([false, true].map(async worker => {
  const graph = { id: "root", children: [{ id: "a" }, { id: "b" }], edges: [{ id: "e", sources: ["a"], targets: ["b"] }] };
  return (await new ELK({ worker }).layout(graph)).edges[0].sections.length;
}));
