"""Fills in the templates of the manual pages."""

from helptext import Command, Option


def escaped(text: str) -> str:
    return "\\&" + text.replace("\\", "\\e").replace("-", "\\-")


def option_items(options: list[Option]) -> list[str]:
    lines = []
    for option in options:
        names = ", ".join(f"\\fB{escaped(name)}\\fR" for name in option.names)
        lines += [".TP", f"{names} \\fI{option.value}\\fR" if option.value else names, escaped(option.description)]
    return lines


def page(template: str, program: Command, version: str) -> str:
    shared = program.options
    if program.commands:
        shared = [option for option in program.commands[0].options if all(option in c.options for c in program.commands)]
    commands = []
    for command in program.commands:
        commands += [f'.SS "{escaped(f"{command.name} {command.arguments}")}"', escaped(command.summary)]
        commands += option_items([option for option in command.options if option not in shared])
    fields = {"@version@": version, "@options@": "\n".join(option_items(shared)), "@commands@": "\n".join(commands)}
    for name, text in fields.items():
        template = template.replace(name, text)
    return template
