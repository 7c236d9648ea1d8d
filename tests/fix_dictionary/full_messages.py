"""A message with every field that its type may hold."""

from fix_dictionary.dictionary import LENGTH_TAGS
from tests.fix_dictionary.frames import NOW, wrap

VALUES = {
    "LOCALMKTDATE": b"20260302",
    "MONTHYEAR": b"202603",
    "UTCDATEONLY": b"20260302",
    "UTCTIMEONLY": b"08:31:00",
    "UTCTIMESTAMP": NOW.encode(),
}


def full_message(dictionary, kind):
    def spell(members):
        for member in members:
            field = dictionary.fields[member.tag]
            if member.entry:
                yield b"%d=2\x01%b" % (member.tag, b"".join(spell(member.entry)) * 2)
            elif member.tag in LENGTH_TAGS:
                yield b"%d=x\x01" % member.tag
            else:  # the last listed value is an extension's, where there is one
                yield b"%d=%b\x01" % (member.tag, [VALUES.get(field.type, b"1"), *field.meanings][-1])

    members = [*dictionary.members("Header"), *dictionary.members(kind.decode()), *dictionary.members("Trailer")]
    return wrap(b"35=%b\x01%b" % (kind, b"".join(spell(members[3:-1]))))
