"""The small wrong edits that mutate.py makes to a module, one at a time. Strings are left alone."""

import ast
from collections import Counter
from copy import copy
from typing import NamedTuple

COMPARISONS = {
    ast.Eq: (ast.NotEq, ast.LtE, ast.GtE),
    ast.NotEq: (ast.Eq, ast.Lt, ast.Gt),
    ast.Lt: (ast.LtE, ast.GtE),
    ast.LtE: (ast.Lt, ast.Gt),
    ast.Gt: (ast.GtE, ast.LtE),
    ast.GtE: (ast.Gt, ast.Lt),
    ast.In: (ast.NotIn,),
    ast.NotIn: (ast.In,),
    ast.Is: (ast.IsNot,),
    ast.IsNot: (ast.Is,),
}
OPERATORS = {
    ast.Add: ast.Sub,
    ast.Sub: ast.Add,
    ast.Mult: ast.Add,
    ast.FloorDiv: ast.Mod,
    ast.Mod: ast.FloorDiv,
    ast.Pow: ast.Mult,
    ast.BitAnd: ast.BitOr,
    ast.BitOr: ast.BitAnd,
    ast.BitXor: ast.Sub,
    ast.And: ast.Or,
    ast.Or: ast.And,
}
NAMES = {"min": "max", "max": "min", "any": "all", "all": "any", "sorted": "list"}
NAMES |= {"fullmatch": "match", "argmin": "argmax", "argmax": "argmin"}
NAMES |= {"Malformed": "Rejected", "Rejected": "Malformed"}


class Mutant(NamedTuple):
    name: str
    lines: range | None  # of its statement; None if that runs on import
    code: object


def changed(node, **fields):
    new = copy(node)
    vars(new).update(fields)
    return new


def replacements(node):
    match node:
        case ast.Expr(ast.Call()) | ast.Raise() | ast.AugAssign() | ast.Continue():
            yield ast.Pass()
        case ast.Assign(targets=[ast.Subscript()]):
            yield ast.Pass()
        case ast.Compare(left, ops, rights):
            for i, op in enumerate(ops):
                for other in COMPARISONS[type(op)]:
                    yield changed(node, ops=[*ops[:i], other(), *ops[i + 1 :]])
            if len(ops) > 1:
                yield ast.Compare(left, ops[:-1], rights[:-1])
                yield ast.Compare(rights[0], ops[1:], rights[1:])
        case ast.BoolOp(_, values):
            for i in range(len(values)):
                rest = values[:i] + values[i + 1 :]
                yield changed(node, values=rest) if rest[1:] else rest[0]
        case ast.BinOp(left, ast.Add() | ast.Sub() | ast.BitAnd() | ast.BitOr(), right):
            yield from (left, right)
        case ast.UnaryOp(_, operand):
            yield operand
        case ast.IfExp(_, one, other):
            yield from (one, other)
        case ast.comprehension(ifs=[_]):
            yield changed(node, ifs=[])
        case ast.Constant(bool(value)):
            yield ast.Constant(not value)
        case ast.Constant(int(value)):
            yield from (ast.Constant(value + 1), ast.Constant(value - 1))
        case ast.Name(name) if name in NAMES:
            yield changed(node, id=NAMES[name])
        case ast.Attribute(attr=name) if name in NAMES:
            yield changed(node, attr=NAMES[name])
    if type(getattr(node, "op", None)) in OPERATORS:
        yield changed(node, op=OPERATORS[type(node.op)]())


def places(parent, statement=None, function=""):
    """Each node with a way to replace it, its statement, and the function that it is in."""
    for field, value in ast.iter_fields(parent):
        if field in ("annotation", "returns"):
            continue
        holder = value if isinstance(value, list) else vars(parent)
        for key, node in enumerate(value) if isinstance(value, list) else [(field, value)]:
            if isinstance(node, ast.AST) and not isinstance(node, ast.JoinedStr):
                own = node if isinstance(node, ast.stmt) else statement
                is_body = isinstance(parent, ast.FunctionDef) and field == "body"
                within = parent.name if is_body else function
                yield holder, key, own, within
                yield from places(node, own, within)


def mutants_of(path):
    tree, seen = ast.parse(path.read_text(encoding="utf-8")), Counter()
    for holder, key, statement, function in list(places(tree)):
        node = holder[key]
        for new in replacements(node):
            before = ast.unparse(statement).split("\n")[0]
            holder[key] = new
            ast.fix_missing_locations(ast.copy_location(new, node))
            after = ast.unparse(new if node is statement else statement).split("\n")[0]
            code = compile(tree, str(path), "exec")
            holder[key] = node
            # No line number, so that the list of survivors outlasts edits elsewhere in the file.
            name = f"{path.stem}.{function or '-'}: {difference(before, after)}"
            seen[name] += 1
            name += f" #{seen[name]}" * (seen[name] > 1)
            lines = range(statement.lineno, statement.end_lineno + 1) if function else None
            yield Mutant(name, lines, code)


def difference(before, after, context=16):
    """Two versions of a line, cut down to where they differ."""
    start, end = (
        next((i for i, (a, b) in enumerate(zip(x, y, strict=False)) if a != b), 0)
        for x, y in ((before, after), (before[::-1], after[::-1]))
    )
    start, end = max(0, start - context), max(0, end - context)
    return " => ".join(text[start : len(text) - end][:70].strip() for text in (before, after))
