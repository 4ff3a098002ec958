/* An exercise's number must go on giving the same words, so these lists never change. They have no
 * accents, which few sources have. */
#include "code/exercises/word-lists.h"

#include "base/i18n.h"

#include <string.h>

static const char *const english[] = {
    "able acid acre actor add adder affair after age agent ahead aim air alarm album alert all",
    "alley alone also amber among anchor angel animal answer ant ape apple april arc area arena",
    "arm army around arrow art artist ask assist atlas attic aunt autumn axis baby back bad badge",
    "bag ball banana band bank bar bard barn base basket bat beach bead bean bear beard bed bee",
    "beef bell berry bike bird black blade blue board boat body bone book border bottle box brain",
    "branch bread brick bridge brother brush cab cabbage cable cafe cake call camel camera camp",
    "can canal candle cap cape car card care career carpet carrot cart case castle cat cedar",
    "cellar cent centre chair chalk chance chart cheese cherry chest child circle city class",
    "clean clear clock cloud coast coat cocoa code coffee coin cold comet copper corn cotton",
    "count crab craft crane crate cream crest crow cube cup dad dance dare dark dart data date",
    "dawn day dear decade deed deep deer desert desk dinner doctor dog doll door dragon drama",
    "dream dress drum duck dust eagle ear earth ease east edge eel egg elder element empty end",
    "engine enter erase estate even exam example eye fable face fact fade fair fall fame family",
    "fan farm fast father feather feed fence field finger fire fish flag flame flower food forest",
    "fox frame friend frog fruit fun game garden gate giant gift glass goat gold goose grape",
    "grass green half ham hammer hand harp hat head heart heat hello hill hippo home honey horse",
    "hotel house human hunter ice idea image ink insect iron island jacket jam juice kettle key",
    "kid king kitten knee ladder lake lamb lamp land lane lantern laser last late later leaf lean",
    "learn lemon lesson letter light lime lion list little lunch madam magic mail man manner map",
    "maple marble market mask master mat matter meal mean meat medal melon member message metal",
    "meter milk miss mist money monkey moon mother mouse muffin music name nation near neat nest",
    "net night nine noise noon north nose note number nurse nut oak ocean onion orange otter owl",
    "paddle page paint palace pale palm panda panel paper parent park parrot part party pass past",
    "pasta pea peace peach pear pearl pen pencil people pepper pet piano pie pilot pipe pizza",
    "place plane planet plant plate pocket pond potato press prince puppet purple queen rabbit",
    "race radar radio rain rare rat rate read real red reed rest rice river road robot rocket",
    "room root rope rose ruler saddle sail salad sale salt same sample sand scale scare scarf",
    "school sea seal season seat secret seed sense sheep shell ship shoe shore silver sister six",
    "sky sleep small smart smile snail snake snow soap song soup space spell spider spoon spring",
    "stamp star stare start state station steam steel stone storm story stream street sugar",
    "summer sun swan table tale talent tape taste tea teacher team tear tennis tent test theatre",
    "three tiger time toast tomato tooth tower trace track trade train treat tree truck tulip",
    "turtle uncle unit valley violin wagon wall water wave week whale wheel wide wiki wind window",
    "winter wolf wood word world yard year yellow zebra",
    NULL,
};

static const char *const french[] = {
    "abeille acte addition affaire aide aigle aile air album ami amie ananas ancre ange animal",
    "anneau appel arbre arc argent arme art artiste as asile astre atlas auto avion axe baba bac",
    "bague bain bal balle ballon banane banc bande barbare barbe barre bas base bateau beau bec",
    "berger beurre bille blanc bleu bois bonbon bord botte bouche branche bras brosse bureau",
    "cabane cacao cadeau cadre cage cahier caisse calme camion campagne canal canard canne car",
    "carotte carte cartable cascade case casque casse cave cent centre cercle cerise chaise champ",
    "chance chanson chapeau chat chemin cheval chien ciel cirque citron classe clef cloche code",
    "coin colle coq corde coton cour crabe craie crayon cube dame danse date dedans dent dessert",
    "dessin dindon dire doigt domino dos dragon drap eau effet encre enfant entre escalier espace",
    "essai est exemple face facile fade faim famille farine femme fer ferme feu feuille figue fil",
    "fille film fin flamme fleur foin forme four fraise frais fromage front fruit gare gazon",
    "girafe glace gomme grain grand guitare habit herbe heure hibou histoire hiver homme huile",
    "humain image insecte jambe jardin jaune jeu joie jour jupe kiwi lac laine lait lama lame",
    "lampe langue lapin larme laser lave lettre lime linge lion liste lit litre livre loup lune",
    "lutin madame magie main maison mal malle maman manteau marche mare marin marmite mars masse",
    "matin melon mer merci merle message mettre midi miel mille mine miroir miss moine monde",
    "montre mot moto mouche mouton mur musique nage nain nappe natte nature navire neige net nez",
    "nid noir noix nom nombre note nuage nuit oasis oie oiseau olive ombre oncle orage orange os",
    "ours page paille pain paix palais palme panda panier papa papier parc parent part partie",
    "passe patte peau pelle perle petit phare piano pie pied pierre pile pin pipe pirate pis",
    "piste place plage plante plat pluie plume poche poire poisson pomme pont porte poule prince",
    "prune puzzle quatre race radar radis raisin rame rare rat rate reine renard repas reste rire",
    "riz robe robot roi rose roue rouge route rue sable sac sain saison salade sale salle sans",
    "sapin sauce savon science seau sec secret sel semaine sens sept serpent serre singe sirop",
    "six ski soir soleil son soupe source souris sport stade sucre table tante tapis tarte tas",
    "tasse temps tennis tente terrasse terre test tigre tissu toit tomate tortue tour trace train",
    "trame trente tresse tulipe usine vache vague valise vase vent verre vert vie ville violon",
    "voile voiture wagon yaourt zoo",
    NULL,
};

const char *const *common_words(void)
{
    /* Translators: the code of the language whose words a worksheet uses: en or fr. */
    return strcmp(C_("language of the words", "en"), "fr") == 0 ? french : english;
}
