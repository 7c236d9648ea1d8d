"""How the venue's messages are spelt. Each dialect is one encoder with the interface of `Standard`."""

from gateway.dialects.athex import Athex
from gateway.dialects.standard import Standard

DIALECTS: dict[str, type[Standard]] = {"standard": Standard, "athex": Athex}
