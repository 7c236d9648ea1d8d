import pytest

from gateway.config import TOKEN_VARIABLE, load_config
from gateway.errors import ConfigError


@pytest.fixture(autouse=True)
def _own_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    monkeypatch.delenv(TOKEN_VARIABLE, raising=False)


@pytest.fixture
def load(tmp_path):
    def load(text, encoding="utf-8"):
        (tmp_path / "venue.toml").write_bytes(text.encode(encoding))
        return load_config(tmp_path / "venue.toml").with_addresses()

    return load


@pytest.fixture
def refusal(load, tmp_path):
    """The line that a configuration is refused with, without the folder's name."""

    def refusal(text):
        with pytest.raises(ConfigError) as caught:
            load(text)
        return str(caught.value).replace(f"{tmp_path}/", "")

    return refusal
