"""The reasoning as a directed graph, recorded as the rules fire: input > calculation > fact > rule > source."""

import networkx as nx

from ..facts.fact import Fact, Gap
from ..reference.sources import Citation
from .firing import Firing, Outcome

Node = Fact | Firing | Gap | Citation


class ReasoningGraph:
    def __init__(self) -> None:
        self.graph: nx.DiGraph[Node] = nx.DiGraph()

    def add_fact(self, fact: Fact) -> None:
        if fact not in self.graph:
            for source in fact.inputs:
                self.add_fact(source)
            self.graph.add_node(fact)
            self.graph.add_edges_from((source, fact) for source in fact.inputs)

    def add_firing(self, firing: Firing) -> None:
        facts = firing.facts
        for fact in facts:
            self.add_fact(fact)
        self.graph.add_node(firing)
        self.graph.add_edges_from((fact, firing) for fact in facts)
        if firing.status == "unknown":
            self.graph.add_edges_from((gap, firing) for gap in sorted(firing.gaps))
        self.graph.add_edges_from((firing, citation) for citation in firing.rule.text.source)

    def add_conclusion(self, fact: Fact, firings: list[Firing]) -> None:
        self.graph.add_edges_from((firing, fact) for firing in firings)

    def inputs_of(self, node: Node) -> list[Node]:
        return list(self.graph.predecessors(node))

    def chain_to(self, node: Fact | Firing) -> list[Node]:
        """Everything that led to a node, each after what it uses, ending with the node."""
        if isinstance(node, Fact):
            self.add_fact(node)
        return list(nx.dfs_postorder_nodes(self.graph.reverse(copy=False), node))

    def waiting_on(self, outcomes: list[Outcome]) -> dict[Gap, list[Outcome]]:
        """For each missing input, the open checks that it holds up."""
        open_checks = {
            firing: outcome for outcome in outcomes if outcome.status == "unknown" for firing in outcome.firings
        }
        waiting = {
            node: [open_checks[firing] for firing in self.graph.successors(node) if firing in open_checks]
            for node in self.graph
            if isinstance(node, Gap)
        }
        return {gap: checks for gap, checks in waiting.items() if checks}
