// What `import module` brings in for the modules of Java SE 25. Names are separated by spaces.
const EXPORTS: Readonly<Record<string, string>> = {
  'java.base': `java.io java.lang java.lang.annotation java.lang.classfile
    java.lang.classfile.attribute java.lang.classfile.constantpool
    java.lang.classfile.instruction java.lang.constant java.lang.foreign
    java.lang.invoke java.lang.module java.lang.ref java.lang.reflect
    java.lang.runtime java.math java.net java.net.spi java.nio
    java.nio.channels java.nio.channels.spi java.nio.charset
    java.nio.charset.spi java.nio.file java.nio.file.attribute
    java.nio.file.spi java.security java.security.cert
    java.security.interfaces java.security.spec java.text java.text.spi
    java.time java.time.chrono java.time.format java.time.temporal
    java.time.zone java.util java.util.concurrent
    java.util.concurrent.atomic java.util.concurrent.locks
    java.util.function java.util.jar java.util.random java.util.regex
    java.util.spi java.util.stream java.util.zip javax.crypto
    javax.crypto.interfaces javax.crypto.spec javax.net javax.net.ssl
    javax.security.auth javax.security.auth.callback
    javax.security.auth.login javax.security.auth.spi
    javax.security.auth.x500 javax.security.cert`,
  'java.compiler': `javax.annotation.processing javax.lang.model javax.lang.model.element
    javax.lang.model.type javax.lang.model.util javax.tools`,
  'java.datatransfer': `java.awt.datatransfer`,
  'java.desktop': `java.applet java.awt java.awt.color java.awt.desktop java.awt.dnd
    java.awt.event java.awt.font java.awt.geom java.awt.im java.awt.im.spi
    java.awt.image java.awt.image.renderable java.awt.print java.beans
    java.beans.beancontext javax.accessibility javax.imageio
    javax.imageio.event javax.imageio.metadata javax.imageio.plugins.bmp
    javax.imageio.plugins.jpeg javax.imageio.plugins.tiff javax.imageio.spi
    javax.imageio.stream javax.print javax.print.attribute
    javax.print.attribute.standard javax.print.event javax.sound
    javax.sound.midi javax.sound.midi.spi javax.sound.sampled
    javax.sound.sampled.spi javax.swing javax.swing.border
    javax.swing.colorchooser javax.swing.event javax.swing.filechooser
    javax.swing.plaf javax.swing.plaf.basic javax.swing.plaf.metal
    javax.swing.plaf.multi javax.swing.plaf.nimbus javax.swing.plaf.synth
    javax.swing.table javax.swing.text javax.swing.text.html
    javax.swing.text.html.parser javax.swing.text.rtf javax.swing.tree
    javax.swing.undo`,
  'java.instrument': `java.lang.instrument`,
  'java.logging': `java.util.logging`,
  'java.management': `java.lang.management javax.management javax.management.loading
    javax.management.modelmbean javax.management.monitor
    javax.management.openmbean javax.management.relation
    javax.management.remote javax.management.timer`,
  'java.management.rmi': `javax.management.remote.rmi`,
  'java.naming': `javax.naming javax.naming.directory javax.naming.event javax.naming.ldap
    javax.naming.ldap.spi javax.naming.spi`,
  'java.net.http': `java.net.http`,
  'java.prefs': `java.util.prefs`,
  'java.rmi': `java.rmi java.rmi.dgc java.rmi.registry java.rmi.server javax.rmi.ssl`,
  'java.scripting': `javax.script`,
  'java.security.jgss': `javax.security.auth.kerberos org.ietf.jgss`,
  'java.security.sasl': `javax.security.sasl`,
  'java.smartcardio': `javax.smartcardio`,
  'java.sql': `java.sql javax.sql`,
  'java.sql.rowset': `javax.sql.rowset javax.sql.rowset.serial javax.sql.rowset.spi`,
  'java.transaction.xa': `javax.transaction.xa`,
  'java.xml': `javax.xml javax.xml.catalog javax.xml.datatype javax.xml.namespace
    javax.xml.parsers javax.xml.stream javax.xml.stream.events
    javax.xml.stream.util javax.xml.transform javax.xml.transform.dom
    javax.xml.transform.sax javax.xml.transform.stax
    javax.xml.transform.stream javax.xml.validation javax.xml.xpath
    org.w3c.dom org.w3c.dom.bootstrap org.w3c.dom.events org.w3c.dom.ls
    org.w3c.dom.ranges org.w3c.dom.traversal org.w3c.dom.views org.xml.sax
    org.xml.sax.ext org.xml.sax.helpers`,
  'java.xml.crypto': `javax.xml.crypto javax.xml.crypto.dom javax.xml.crypto.dsig
    javax.xml.crypto.dsig.dom javax.xml.crypto.dsig.keyinfo
    javax.xml.crypto.dsig.spec`,
};

const REQUIRES_TRANSITIVE: Readonly<Record<string, string>> = {
  'java.desktop': `java.datatransfer java.xml`,
  'java.management.rmi': `java.management java.rmi`,
  'java.se': `java.base java.compiler java.datatransfer java.desktop java.instrument
    java.logging java.management java.management.rmi java.naming
    java.net.http java.prefs java.rmi java.scripting java.security.jgss
    java.security.sasl java.sql java.sql.rowset java.transaction.xa java.xml
    java.xml.crypto`,
  'java.sql': `java.logging java.transaction.xa java.xml`,
  'java.sql.rowset': `java.logging java.naming java.sql`,
  'java.xml.crypto': `java.xml`,
};

/** Any other module is taken to export the package of its own name, as is the convention. */
export function exportedPackages(moduleName: string): string[] {
  const own = EXPORTS[moduleName]?.split(/\s+/) ?? [moduleName];
  const required = REQUIRES_TRANSITIVE[moduleName]?.split(/\s+/) ?? [];
  return [...own, ...required.flatMap(exportedPackages)];
}
