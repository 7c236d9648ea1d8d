import ssl
from pathlib import Path

import pytest
import trustme

from gateway.config import TOKEN_VARIABLE, Address, demo_config
from gateway.config.summary import summary, warnings
from gateway.errors import ConfigError

SESSION = '[[session]]\ncomp_id = "B"\n'


def test_secrets_appear_in_no_repr_dump_or_summary(load):
    config = load(f'[http]\ntoken = "horse"\n{SESSION}password = "horse"')
    assert config.http.token.get_secret_value() == config.sessions[0].password.get_secret_value() == "horse"
    assert "horse" not in f"{config!r} {config.public()} {config.model_dump_json()} {list(summary(config))}"


@pytest.mark.parametrize(
    "text",
    [
        SESSION + "password = 31337",
        SESSION + 'password = "31337\\n"',
        SESSION + 'pasword = "31337"',
        SESSION + 'password_env = "31337"',
        SESSION + 'password = "31337"\npassword_env = "PATH"',
        SESSION + "password = 31337x",
        '[http]\ntoken = "31337 x"',
    ],
)
def test_refusal_never_quotes_a_secret(refusal, text):
    assert "31337" not in refusal(text)


def test_secrets_come_from_the_environment_without_a_line_break(load, monkeypatch):
    monkeypatch.setenv("SECRET", "horse\n")
    config = load(f'[http]\ntoken_env = "SECRET"\n{SESSION}password_env = "SECRET"')
    assert config.http.token.get_secret_value() == config.sessions[0].password.get_secret_value() == "horse"


def test_empty_variable_does_not_leave_a_session_open(refusal, monkeypatch):
    monkeypatch.setenv("SECRET", "")
    assert refusal(SESSION + 'password_env = "SECRET"').endswith("variable that is set and not empty")


def test_standard_variable_gives_the_token_only_if_the_file_does_not(load, monkeypatch, tmp_path):
    monkeypatch.setenv(TOKEN_VARIABLE, "outer")
    assert demo_config(tmp_path).http.token.get_secret_value() == "outer"
    assert load('[http]\ntoken = "inner"').http.token.get_secret_value() == "inner"


def test_http_beyond_loopback_needs_a_token_after_overrides(load, refusal):
    assert "venue.toml: [http] listen: 0.0.0.0:80 is not loopback" in refusal('[http]\nlisten = "0.0.0.0:80"')
    with pytest.raises(ConfigError, match="needs a token"):
        load("").with_addresses(None, Address("::", 80))
    assert load('[http]\ntoken = "t"').with_addresses(None, "0.0.0.0:80").http.listen == Address("0.0.0.0", 80)


def test_open_fix_port_with_no_password_is_warned_of(load):
    text = f'[fix]\nlisten = "0.0.0.0:9878"\n{SESSION}'
    warning = "whoever reaches 0.0.0.0:9878 can log on with no password"
    assert warning in warnings(load(text))
    assert warning not in warnings(load(text + 'password = "p"'))


def test_tls_files_are_tried_before_they_are_needed(load):
    authority = trustme.CA()
    issued = authority.issue_cert("127.0.0.1")
    pems = {"ca": authority.cert_pem, "other": authority.private_key_pem, "key": issued.private_key_pem}
    for name, pem in (pems | {"cert": issued.cert_chain_pems[0]}).items():
        pem.write_to_path(Path(name))

    def context(key, client_ca):
        return load(f'[fix]\ntls_cert = "cert"\ntls_key = "{key}"\ntls_client_ca = "{client_ca}"').fix.tls_context()

    assert context("key", "ca").verify_mode == ssl.CERT_REQUIRED
    assert load('[http]\ntls_cert = "cert"\ntls_key = "key"').http.tls_context().verify_mode == ssl.CERT_NONE
    with pytest.raises(ConfigError, match="a certificate and its own private key"):
        context("other", "ca")
    with pytest.raises(ConfigError, match="must hold certificates"):
        context("key", "key")
