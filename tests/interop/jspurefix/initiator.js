// A jspurefix initiator for the port and the SenderCompID that the arguments give.
// It speaks the lines of ../initiator.cpp, but sends only NewOrderSingle, and of the commands knows only logout.
require('reflect-metadata')
const readline = require('node:readline')
const { AsciiSession, EmptyLogFactory, SessionLauncher } = require('jspurefix')

const [port, compId] = process.argv.slice(2)
const say = (word, text = '') => console.log(word, text.replaceAll('\x01', '|'))

function newOrder (text) {
  const field = Object.fromEntries(text.split('|').map(pair => pair.split('=')))
  return {
    ClOrdID: field[11],
    Instrument: { Symbol: field[55] },
    Side: field[54],
    TransactTime: new Date(),
    OrderQtyData: { OrderQty: Number(field[38]) },
    OrdType: field[40],
    Price: Number(field[44])
  }
}

class Broker extends AsciiSession {
  constructor (config) {
    super(config)
    this.logReceivedMsgs = true
    this.checkMsgIntegrity = true
  }

  onReady () {
    readline.createInterface({ input: process.stdin })
      .on('line', line => line === 'logout' ? this.done() : this.send('D', newOrder(line.slice('send '.length))))
      .on('close', () => process.exit())
    say('logon')
  }

  onApplicationMsg (kind, view) {
    view.toObject() // throws if the message does not fit the engine's dictionary
    say('app', view.toBuffer().toString())
  }

  onLogon () { return true }
  onDecoded (kind, text) { say('in', text) }
  onEncoded (kind, text) { say('out', text) }
  onStopped (error) { error ? say('error', error.message) : say('logout') }
}

class Launcher extends SessionLauncher {
  makeFactory () { return { makeSession: config => new Broker(config) } }
}

const description = {
  application: {
    type: 'initiator',
    name: 'broker',
    protocol: 'ascii',
    dictionary: 'qf44',
    tcp: { host: '127.0.0.1', port: Number(port) }
  },
  BeginString: 'FIX.4.4',
  SenderCompId: compId,
  TargetCompID: 'ATHEX',
  EncryptMethod: 0,
  HeartBtInt: 30,
  ResetSeqNumFlag: true
}
new Launcher(description, null, new EmptyLogFactory()).run().catch(error => say('error', error.message))
