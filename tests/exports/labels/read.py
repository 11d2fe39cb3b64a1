"""Reads the exported labels as applications do, and compares them with the whole spec's JSON.

Usage: read.py DOCUMENT.json [BASE]
"""

import json
import subprocess
import sys
from pathlib import Path
from typing import Any
from urllib.parse import unquote_plus

from rdflib import Graph, Literal, Namespace, URIRef
from rdflib.namespace import DCTERMS, OWL, RDF, SKOS
from rdflib.term import Node

SKOSXL = Namespace("http://www.w3.org/2008/05/skos-xl#")
# Locales that are no tag of the spec, and the language that each must find.
OTHER_LOCALES = {"sr": "sr-Cyrl", "sr-RS": "sr-Cyrl", "sr-Latn-RS": "sr-Latn", "ja": "en"}

Entry = dict[str, Any]


def labels_in(spec: Entry, tag: str) -> dict[str, dict[str, str]]:
    return {
        entry["name"]: {code["code"]: code["labels"][tag] for code in entry["codes"]}
        for entry in spec["lists"]
    }


def check_maps_and_bundles(spec: Entry, folder: Path) -> None:
    tags = [language["tag"] for language in spec["languages"]]
    for tag in tags:
        assert json.loads((folder / f"labels.{tag}.json").read_bytes()) == labels_in(spec, tag), tag

    locales = {tag: tag for tag in tags} | {a: b for a, b in OTHER_LOCALES.items() if b in tags}
    program = str(Path(__file__).with_name("Bundles.java"))
    command = ["java", "-Duser.language=de", program, str(folder), *locales]
    lines = subprocess.check_output(command, text=True).splitlines()
    found = {(locale, key): unquote_plus(label) for locale, key, label in map(str.split, lines)}
    assert found == {
        (locale, f"{name}.{code}"): label
        for locale, tag in locales.items()
        for name, codes in labels_in(spec, tag).items()
        for code, label in codes.items()
    }


def own_wordings(text: Entry | None) -> set[tuple[Literal, str]]:
    if text is None:
        return set()
    sources = [(tag, source) for tag, source in text["sources"].items() if source != "fallback"]
    return {(Literal(text["labels"][tag], lang=tag), source) for tag, source in sources}


def check_texts(graph: Graph, node: Node, labels: Entry, note: Entry | None) -> None:
    wanted = own_wordings(labels)
    assert wanted == {
        (graph.value(label, SKOSXL.literalForm), str(graph.value(label, DCTERMS.source)))
        for label in graph.objects(node, SKOSXL.prefLabel)
    }, node
    plain = {label for label, _ in wanted} or {Literal(labels["labels"]["en"], lang="en")}
    assert set(graph.objects(node, SKOS.prefLabel)) == plain, node
    assert set(graph.objects(node, SKOS.note)) == {text for text, _ in own_wordings(note)}, node


def check_scheme(graph: Graph, scheme: URIRef, entry: Entry) -> None:
    assert (scheme, RDF.type, SKOS.ConceptScheme) in graph, scheme
    check_texts(graph, scheme, entry["title"], entry["note"])
    top = graph.objects(scheme, SKOS.hasTopConcept)
    concepts = {str(graph.value(concept, SKOS.notation)): concept for concept in top}
    assert concepts.keys() == {code["code"] for code in entry["codes"]}, scheme
    for code in entry["codes"]:
        concept, deprecated = concepts[code["code"]], code["deprecated"] or {}
        assert (concept, RDF.type, SKOS.Concept) in graph and (
            concept,
            SKOS.inScheme,
            scheme,
        ) in graph
        check_texts(graph, concept, code, code["note"])
        other, fit = map(code["attributes"].get, ["marc21", "marc21-fit"])
        assert graph.value(concept, SKOS.scopeNote) == (fit and Literal(f"marc21: {other} ({fit})"))
        assert ((concept, OWL.deprecated, Literal(True)) in graph) == bool(deprecated)
        assert graph.value(concept, DCTERMS.isReplacedBy) == concepts.get(
            deprecated.get("replaced_by", "")
        )
    for group in entry["groups"]:
        collection = URIRef(f"{scheme}/group/{group['name']}")
        check_texts(graph, collection, group, None)
        members = {
            concepts[code["code"]] for code in entry["codes"] if code["group"] == group["name"]
        }
        assert set(graph.objects(collection, SKOS.member)) == members, collection


def main() -> None:
    document = Path(sys.argv[1]).resolve()
    spec, turtle = json.loads(document.read_bytes()), document.with_suffix(".ttl")
    base = sys.argv[2] if len(sys.argv) > 2 else f"{turtle.as_uri()}#"
    check_maps_and_bundles(spec, document.parent)
    graph = Graph().parse(turtle)
    for entry in spec["lists"]:
        check_scheme(graph, URIRef(base + entry["name"]), entry)


main()
