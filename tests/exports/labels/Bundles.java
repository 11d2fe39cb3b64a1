import java.net.URL;
import java.net.URLClassLoader;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.ResourceBundle;

/** Given a folder and locales, prints each locale, key and URL-encoded label that Java finds. */
class Bundles {
    public static void main(String[] arguments) throws Exception {
        URL[] folder = {Path.of(arguments[0]).toUri().toURL()};
        ClassLoader loader = new URLClassLoader(folder);
        for (String tag : List.of(arguments).subList(1, arguments.length)) {
            ResourceBundle bundle = ResourceBundle.getBundle("labels", Locale.forLanguageTag(tag), loader);
            for (String key : bundle.keySet()) {
                String label = URLEncoder.encode(bundle.getString(key), StandardCharsets.UTF_8);
                System.out.println(tag + " " + key + " " + label);
            }
        }
    }
}
