"""Answers a `Question` of reception.ts, given as a JSON file with `seconds`, and prints an `Attempt`.

With `k` it minimizes the goal, and without it the colors. The model breaks no symmetry.
"""
import json
import math
import sys

from ortools.sat.python import cp_model

WORKERS = 2


def direct_model(question, k):
    """A variable for each station and color, where 0 is off, and one for each client, server and color."""
    model = cp_model.CpModel()
    goal = question.get("goal")
    has = [[model.NewBoolVar("") for _ in range(k + 1)] for _ in range(question["stations"])]
    for choices in has:
        model.AddExactlyOne(choices[1:] if question.get("allOn") else choices)
        if question.get("allOn"):
            model.Add(choices[0] == 0)
    failing = []
    for servers in question["clients"]:
        ways = []
        for server in servers:
            off = server["stronger"] if question.get("strongest") else []
            rivals = [v for v in server["rivals"] if v not in off]
            for color in range(1, k + 1):
                ways.append(model.NewBoolVar(""))
                clear = [has[v][0] for v in off] + [has[v][color].Not() for v in rivals]
                model.AddBoolAnd([has[server["station"]][color], *clear]).OnlyEnforceIf(ways[-1])
        fails = [model.NewBoolVar("")] if goal == "failing" else []
        failing += fails
        if question.get("needTwo") and len(servers) > 1:
            model.Add(sum(ways) + 2 * sum(fails) >= 2)
        else:
            model.AddBoolOr(ways + fails)
    if goal == "failing":
        model.Minimize(sum(failing))
    elif goal == "changes":
        model.Minimize(sum(1 - choices[color] for choices, color in zip(has, question["today"])))
    elif goal:
        model.Minimize(sum(choices[0] if goal == "off" else 1 - choices[0] for choices in has))
    return model


def solve(model, seconds):
    solver = cp_model.CpSolver()
    solver.parameters.num_workers = WORKERS
    solver.parameters.max_time_in_seconds = seconds
    # By default, presolve and probing take longer on these clauses than the whole search needs,
    # and two workers leave out the core-guided search, which proves the goals' lower bounds.
    solver.parameters.cp_model_presolve = False
    solver.parameters.cp_model_probing_level = 0
    solver.parameters.linearization_level = 0
    solver.parameters.subsolvers.extend(["core", "no_lp"])
    # Else the second worker is kept for LNS, which waits for a first plan that `core` may never find.
    if hasattr(solver.parameters, "min_num_lns_workers"):
        solver.parameters.min_num_lns_workers = 0
    status = solver.Solve(model)
    if status == cp_model.MODEL_INVALID:
        raise ValueError(model.Validate())
    return solver, status


def fewest_colors(question):
    """k = 1, 2, ..., which keeps each model as small as it can be."""
    k, spent, value = 1, 0, None
    while spent < question["seconds"]:
        solver, status = solve(direct_model(question, k), question["seconds"] - spent)
        spent += solver.WallTime()
        if status != cp_model.INFEASIBLE:
            value = None if status == cp_model.UNKNOWN else k
            break
        k += 1
    return {"ms": 1000 * spent, "lowerBound": k, "value": value}


def least_goal(question):
    solver, status = solve(direct_model(question, question["k"]), question["seconds"])
    if status == cp_model.INFEASIBLE:
        raise ValueError("the question has no plan")
    has_plan = status != cp_model.UNKNOWN
    return {
        "ms": 1000 * solver.WallTime(),
        "lowerBound": max(0, math.ceil(solver.BestObjectiveBound() - 1e-6)),
        "value": round(solver.ObjectiveValue()) if has_plan else None,
    }


with open(sys.argv[1], encoding="utf-8") as file:
    asked = json.load(file)
print(json.dumps(least_goal(asked) if "k" in asked else fewest_colors(asked)))
