//go:build browser

package page_test

import (
	"bufio"
	"cmp"
	"encoding/json"
	"errors"
	"flag"
	"fmt"
	"net"
	"net/http"
	"net/http/httptest"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"time"
)

var (
	browserNames = flag.String("browsers", "chromium,firefox,webkit", "run the tests in each of these")
	dark         = flag.Bool("dark", false, "have the browsers ask for the dark theme")
)

var starters = map[string]func(*browser) error{
	"chromium": (*browser).startChromium,
	"firefox":  (*browser).startFirefox,
	"webkit":   (*browser).startWebKit,
}

// current is the browser that the tests are running in.
var current *browser

// TestMain runs all the tests in one browser after another.
func TestMain(m *testing.M) {
	flag.Parse()
	failed := false
	for name := range strings.SplitSeq(*browserNames, ",") {
		fmt.Println("=== In", name)
		current = &browser{name: name}
		switch err := current.start(); {
		case err == nil:
			failed = m.Run() != 0 || failed
		case errors.Is(err, exec.ErrNotFound) && os.Getenv("JOSEPHUS_REQUIRE_BROWSER") == "":
			fmt.Println("skipped:", err)
		default:
			fmt.Println(err)
			failed = true
		}
		current.stop()
	}
	removeSite()
	if failed {
		os.Exit(1)
	}
	os.Exit(0)
}

// browser is a running browser with one window.
type browser struct {
	name string
	send session
	// home holds its profile and its downloads.
	home string
	// proxy is given every request that is not for a loopback address, and refuses it.
	proxy    *net.TCPAddr
	cleanUps []func()
}

func (b *browser) start() (err error) {
	start, known := starters[b.name]
	if !known {
		return fmt.Errorf("%q is not a browser that the tests know", b.name)
	}
	b.home, err = os.MkdirTemp("", b.name)
	if err != nil {
		return err
	}
	proxy := httptest.NewServer(http.NotFoundHandler())
	b.proxy = proxy.Listener.Addr().(*net.TCPAddr)
	b.cleanUps = append(b.cleanUps, proxy.Close, func() { os.RemoveAll(b.home) })
	const folders = `XDG_DOWNLOAD_DIR="$HOME/Downloads"`
	err = cmp.Or(os.Mkdir(b.downloads(), 0o777), b.write(".config/user-dirs.dirs", folders))
	if err != nil {
		return err
	}
	return start(b)
}

func (b *browser) downloads() string { return filepath.Join(b.home, "Downloads") }

func (b *browser) stop() {
	if b.send != nil {
		_, _ = b.send(quit, object{}) // its process is ended below in any case
	}
	for _, cleanUp := range slices.Backward(b.cleanUps) {
		cleanUp()
	}
}

// write puts a file of settings in the browser's home.
func (b *browser) write(name, content string) error {
	path := filepath.Join(b.home, name)
	return cmp.Or(os.MkdirAll(filepath.Dir(path), 0o777), os.WriteFile(path, []byte(content), 0o666))
}

// spawn starts a program that runs until the browser stops.
func (b *browser) spawn(program *exec.Cmd, environment ...string) error {
	program.Env = append([]string{"PATH=" + os.Getenv("PATH"), "HOME=" + b.home, "LANG=C.UTF-8"}, environment...)
	if err := program.Start(); err != nil {
		return err
	}
	b.cleanUps = append(b.cleanUps, func() {
		// Both report only that the program has ended.
		_ = program.Process.Signal(os.Interrupt)
		_ = program.Wait()
	})
	return nil
}

// freeAddress returns a loopback address on which nothing listens yet.
func freeAddress() (*net.TCPAddr, error) {
	listener, err := net.Listen("tcp", "127.0.0.1:0")
	if err != nil {
		return nil, err
	}
	defer listener.Close()
	return listener.Addr().(*net.TCPAddr), nil
}

// eventually reports whether a condition came true before patience ran out.
func eventually(condition func() bool) bool {
	for began := time.Now(); time.Since(began) < patience; time.Sleep(25 * time.Millisecond) {
		if condition() {
			return true
		}
	}
	return false
}

func awaitListener(address *net.TCPAddr) error {
	isListening := func() bool {
		socket, err := net.DialTCP("tcp", nil, address)
		return err == nil && socket.Close() == nil
	}
	if !eventually(isListening) {
		return fmt.Errorf("nothing listens on %v", address)
	}
	return nil
}

// startDriver runs a WebDriver server, and has it start its browser.
func (b *browser) startDriver(program string, capabilities object, environment ...string) error {
	address, err := freeAddress()
	if err != nil {
		return err
	}
	if err := b.spawn(exec.Command(program, fmt.Sprint("--port=", address.Port)), environment...); err != nil {
		return err
	}
	if err := awaitListener(address); err != nil {
		return err
	}
	capabilities["proxy"] = object{
		"proxyType": "manual",
		"httpProxy": b.proxy.String(),
		"sslProxy":  b.proxy.String(),
		"noProxy":   []string{"127.0.0.1"},
	}
	b.send, err = openHTTP(address.String(), capabilities)
	return err
}

func (b *browser) startChromium() error {
	path, err := exec.LookPath(cmp.Or(os.Getenv("JOSEPHUS_BROWSER"), "chromium"))
	if err != nil {
		return err
	}
	flags := []string{
		"--headless", "--disable-gpu", "--disable-dev-shm-usage", "--user-data-dir=" + filepath.Join(b.home, "profile"),
		"--disable-background-networking", "--disable-component-update", "--disable-sync", "--disable-breakpad",
		"--disable-quic", "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
		"--force-prefers-reduced-motion",
		"--no-sandbox", // it does not run as root or in most containers, and the pages are our own
	}
	if *dark {
		flags = append(flags, "--force-dark-mode")
	}
	preferences := object{"profile.default_content_setting_values.automatic_downloads": 1}
	options := object{"binary": path, "args": flags, "prefs": preferences}
	return b.startDriver("chromedriver", object{"goog:chromeOptions": options})
}

// startWebKit gives WebKit a screen in memory, since it cannot run without one.
func (b *browser) startWebKit() error {
	// This lets the window be as narrow as a phone.
	const narrow = "* { min-width: 0; padding: 0; margin: 0; }"
	const reducedMotion = "[Settings]\ngtk-enable-animations=0\n"
	err := cmp.Or(b.write(".config/gtk-3.0/gtk.css", narrow), b.write(".config/gtk-3.0/settings.ini", reducedMotion))
	if err != nil {
		return err
	}
	screen := exec.Command("Xvfb", "-displayfd", "1", "-nolisten", "tcp", "-screen", "0", "1920x1200x24")
	output, err := screen.StdoutPipe()
	if err != nil {
		return err
	}
	if err := b.spawn(screen); err != nil {
		return err
	}
	display, err := bufio.NewReader(output).ReadString('\n')
	if err != nil {
		return fmt.Errorf("reading the display of Xvfb: %w", err)
	}
	environment := []string{"DISPLAY=:" + strings.TrimSpace(display)}
	if *dark {
		environment = append(environment, "GTK_THEME=Adwaita:dark")
	}
	return b.startDriver("WebKitWebDriver", object{}, environment...)
}

func (b *browser) startFirefox() error {
	address, err := freeAddress()
	if err != nil {
		return err
	}
	var preferences []byte
	for name, value := range b.firefoxPreferences(address.Port) {
		literal, err := json.Marshal(value)
		if err != nil {
			return err
		}
		preferences = fmt.Appendf(preferences, "user_pref(%q, %s);\n", name, literal)
	}
	// This lets the window be as narrow as a phone.
	const narrow = ":root, #navigator-toolbox, #browser { min-width: 0 !important; }"
	if err := cmp.Or(b.write("user.js", string(preferences)), b.write("chrome/userChrome.css", narrow)); err != nil {
		return err
	}
	firefox := exec.Command("firefox-esr", "--headless", "--marionette", "--no-remote", "--profile", b.home)
	err = b.spawn(firefox, "MOZ_CRASHREPORTER_DISABLE=1", "MOZ_HEADLESS_WIDTH=1920", "MOZ_HEADLESS_HEIGHT=1080")
	if err != nil {
		return err
	}
	if err := awaitListener(address); err != nil {
		return err
	}
	b.send, err = openMarionette(address.String())
	return err
}

func (b *browser) firefoxPreferences(marionettePort int) object {
	const manualProxy, darkScheme, lightScheme = 1, 0, 1
	scheme := lightScheme
	if *dark {
		scheme = darkScheme
	}
	return object{
		"marionette.port":                                     marionettePort,
		"browser.download.alwaysOpenPanel":                    false,
		"layout.css.prefers-color-scheme.content-override":    scheme,
		"toolkit.legacyUserProfileCustomizations.stylesheets": true,
		"ui.prefersReducedMotion":                             1,

		// No updates, no telemetry, and no way out but the proxy.
		"app.normandy.enabled":                       false,
		"app.update.disabledForTesting":              true,
		"browser.newtabpage.enabled":                 false,
		"browser.region.update.enabled":              false,
		"browser.safebrowsing.malware.enabled":       false,
		"browser.safebrowsing.phishing.enabled":      false,
		"datareporting.healthreport.uploadEnabled":   false,
		"datareporting.policy.dataSubmissionEnabled": false,
		"dom.push.connection.enabled":                false,
		"extensions.update.enabled":                  false,
		"media.gmp-manager.updateEnabled":            false,
		"network.captive-portal-service.enabled":     false,
		"network.connectivity-service.enabled":       false,
		"network.dns.disabled":                       true,
		"network.proxy.allow_bypass":                 false,
		"network.proxy.failover_direct":              false,
		"network.proxy.type":                         manualProxy,
		"network.proxy.http":                         b.proxy.IP,
		"network.proxy.http_port":                    b.proxy.Port,
		"network.proxy.ssl":                          b.proxy.IP,
		"network.proxy.ssl_port":                     b.proxy.Port,
		"toolkit.telemetry.enabled":                  false,
	}
}
